import { type Line, marked } from '../../../shared/layout.ts';
import { loneText } from './paragraphs.ts';
import { couldBeTitle, markTitle } from './titles.ts';

export const isLikes = (text: string) => /^\d+ Likes?$/.test(text);

/** A count of likes closes a post, so the next one starts below it. */
export function markForumPage(paragraphs: Line[][]): void {
  const lines = paragraphs.flat();
  for (const [at, line] of lines.entries()) {
    if (isLikes(line.text)) line.role = marked('furniture');
    else if (at === 0 && couldBeTitle(loneText(paragraphs[0]))) markTitle(line);
    else if (isLikes(lines[at - 1]?.text ?? '')) line.starts = marked('post');
  }
}
