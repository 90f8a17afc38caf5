import { type Line, marked } from '../../../shared/layout.ts';
import { loneText } from './paragraphs.ts';
import { markTitle, readsAsTitle } from './titles.ts';

export const FENCE = /^ {0,3}(`{3,})([^`].*)?$/s;
const TITLE_MARK = /^# +(?=\S)/;
/** A masthead is a few scraps: the site, the author, the date. More than that is text, and is kept. */
const MASTHEAD = { lines: 8, length: 60 };

export function markArticlePage(paragraphs: Line[][]): void {
  const lines = paragraphs.flat();
  for (const line of lines) {
    line.role = marked(line.text === 'Table of Contents' ? 'furniture' : 'prose');
    line.starts = marked('nothing');
  }
  markFences(lines);
  const at = lines.findIndex(({ text, role }) => role.value === 'prose' && TITLE_MARK.test(text));
  const title = lines[at];
  if (title && at <= MASTHEAD.lines && lines.slice(0, at).every(isScrap)) {
    for (const line of lines.slice(0, at)) line.role = marked('furniture');
    title.text = title.text.replace(TITLE_MARK, '');
    markTitle(title);
  } else if (lines[0]?.role.value === 'prose' && readsAsTitle(loneText(paragraphs[0]))) {
    lines[0].text = lines[0].text.replace(/^#+ +(?=\S)/, '');
    markTitle(lines[0]);
  }
}

const isScrap = ({ text, role }: Line) =>
  role.value !== 'code' && text.length <= MASTHEAD.length && !/[.?!:]$/.test(text);

/** A plain fence may name a language. The scrape's longer ones are followed by the first line of code. */
function markFences(lines: Line[]): void {
  let opener = '';
  let word = '';
  for (const line of lines) {
    const [, fence = '', rest = ''] = FENCE.exec(line.text) ?? [];
    if (opener) {
      const closes = fence.length >= opener.length && !rest;
      line.role = marked(closes ? 'furniture' : 'code');
      if (closes) opener = '';
      else if (word) line.fenceWord = word;
    } else if (fence && !rest.includes('```')) {
      opener = fence;
      const holdsCode = rest && !(fence.length === 3 && /^ ?[\w+#-]+$/.test(rest));
      line.role = marked(holdsCode ? 'code' : 'furniture');
      if (holdsCode) line.text = rest;
      word = holdsCode ? '' : rest.trim();
    }
  }
}
