import type { Layout, Line, Role, Shape } from '../../layout.ts';

const given = <T>(value: T) => ({ value, from: 'source' as const, confidence: 1 });

/** Decides what every line of a scraped file is, and where its threads and posts start. */
export function inferLayout(file: string, text: string): Layout {
  const texts = text.split('\n').map((line) => line.trimEnd());
  const top = texts.findIndex(Boolean);
  const related = texts.indexOf('Related');
  let shape: Shape = texts[top + 1] === '' ? 'titled' : 'untitled';
  if (related < 0 && texts.some((line) => /^\d+ Likes?$/.test(line))) shape = 'forum';
  if (related < 0 && texts.some((line) => line.startsWith('```'))) shape = 'article';
  const head =
    shape === 'article'
      ? Math.max(
          top,
          texts.findIndex((line) => line.startsWith('# ')),
        )
      : top;
  let fenced = false;
  let last: Role = 'blank';
  const lines = texts.map((text, i): Line => {
    const line: Line = { number: i + 1, text, role: given('blank'), starts: given('nothing') };
    if (!text) return line;
    const alone = texts[i - 1] === '' && texts[i + 1] === '';
    if (i < head || i === related || /^\d+ Likes?$/.test(text)) line.role = given('furniture');
    else if (
      shape !== 'untitled' &&
      (i === head || (shape === 'titled' && related >= 0 && i > related && alone && last !== 'title'))
    ) {
      line.role = given('title');
      line.starts = given('thread');
      line.text = text.replace(/^# /, '').replace(/ - scala$/, '');
    } else if (shape === 'article' && text.startsWith('```')) {
      fenced = !fenced;
      line.text = text.replace(/^`+/, '');
      line.role = given(line.text ? 'code' : 'furniture');
    } else {
      const code =
        shape === 'article'
          ? fenced
          : /[{};]$|=>|^(val|def|case|import|scala>) /.test(text) && text.length < 120;
      line.role = { value: code ? 'code' : 'prose', from: 'inferred', confidence: 0.7 };
      if (shape === 'untitled' && (i === top || i === related + 1)) line.starts = given('thread');
      if (shape === 'titled' && (related < 0 || i < related) && last !== 'title' && !texts[i - 1])
        line.starts = given('post');
    }
    last = line.role.value;
    return line;
  });
  return { file, shape, lines };
}
