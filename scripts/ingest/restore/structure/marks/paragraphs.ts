import type { Line } from '../../../shared/layout.ts';

/** The runs of lines between blank lines. */
export function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  for (const [at, line] of lines.entries()) {
    if (!line.text) continue;
    if (!lines[at - 1]?.text) paragraphs.push([]);
    paragraphs.at(-1)?.push(line);
  }
  return paragraphs;
}

/** The text of a paragraph that is one line long, and otherwise nothing. */
export const loneText = (paragraph: Line[] = []) => (paragraph.length === 1 ? paragraph[0]!.text : '');
