import { type Line, marked } from '../../../shared/layout.ts';
import { loneText } from './paragraphs.ts';
import { couldBeTitle, markTaggedTitle, markTitle, readsAsTitle } from './titles.ts';

export const RELATED = 'Related';

/** A title and its posts, then `Related`, then titles and bodies by turns. */
export function markTitledPage(paragraphs: Line[][]): void {
  const sections: Line[][][] = [[]];
  for (const paragraph of paragraphs) {
    if (loneText(paragraph) !== RELATED) sections.at(-1)?.push(paragraph);
    else {
      paragraph[0]!.role = marked('furniture');
      sections.push([]);
    }
  }
  const [[title, ...posts] = [], ...related] = sections;
  if (title) markTaggedTitle(title[0]!);
  markPosts(posts);
  for (const section of related) markRelatedThreads(section);
}

function markRelatedThreads(paragraphs: Line[][]): void {
  const byTurns =
    paragraphs.length % 2 === 0 &&
    paragraphs.every((paragraph, at) => at % 2 || couldBeTitle(loneText(paragraph)));
  const bodies: Line[][][] = [];
  for (const [at, paragraph] of paragraphs.entries()) {
    const body = bodies.at(-1);
    const isTitle = byTurns
      ? at % 2 === 0
      : body?.length !== 0 && at < paragraphs.length - 1 && readsAsTitle(loneText(paragraph));
    if (isTitle) {
      markTitle(paragraph[0]!);
      bodies.push([]);
    } else if (body) body.push(paragraph);
    else {
      paragraph[0]!.starts = marked('thread');
      bodies.push([paragraph]);
    }
  }
  for (const body of bodies) if (body.length > 1) markPosts(body);
}

/** Blank lines part the posts, except inside code that kept its indentation. */
function markPosts(paragraphs: Line[][]): void {
  for (const [at, paragraph] of paragraphs.entries())
    for (const line of paragraph)
      line.starts = marked(
        at > 0 && line === paragraph[0] && !/^( {2}|\t)/.test(line.text) ? 'post' : 'nothing',
      );
}

/** One thread, `Related`, and then threads with nothing between them. */
export function markUntitledPage(paragraphs: Line[][]): void {
  const lines = paragraphs.flat();
  const at = lines.findIndex(({ text }) => text === RELATED);
  if (at < 0 || lines.length === 1) return;
  lines[at]!.role = marked('furniture');
  const next = lines[at + 1];
  if (next) next.starts = marked('thread');
}
