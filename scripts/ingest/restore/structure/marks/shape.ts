import type { Line, Shape } from '../../../shared/layout.ts';
import { FENCE } from './article-page.ts';
import { isLikes } from './forum-page.ts';
import { loneText } from './paragraphs.ts';
import { RELATED } from './question-page.ts';
import { couldBeTitle, hasTagSuffix, readsAsTitle } from './titles.ts';

/** Tells the kind of page from its marks, the surest first. */
export function shapeOf(paragraphs: Line[][]): Shape {
  const texts = paragraphs.flat().map(({ text }) => text);
  const lone = paragraphs.map(loneText);
  const first = lone.length > 1 ? lone[0]! : '';
  const fenced = texts.filter((text) => FENCE.test(text)).length > 1;
  const headed = lone.some((text) => /^#{1,3} \S/.test(text));

  if (lone.length > 1 && texts.some(isLikes) && !texts.includes(RELATED)) return 'forum';
  if (hasTagSuffix(first) && !first.startsWith('# ')) return 'titled';
  if (first.startsWith('# ') || (fenced && headed)) return 'article';
  if (lone.includes(RELATED) && first !== RELATED && couldBeTitle(first)) return 'titled';
  if (texts.includes(RELATED)) return 'untitled';
  if (lone.length > 1 && (fenced || lone.some((text) => /^#{1,3} \p{Lu}/u.test(text)))) return 'article';
  if (!readsAsTitle(first)) return 'untitled';
  return paragraphs.some(runsIntoCode) ? 'titled' : 'forum';
}

/** A forum sets code off with blank lines. On a question page they part posts only. */
const runsIntoCode = (paragraph: Line[]) =>
  paragraph.some(
    ({ text }, at) => /^[A-Z][a-z]* .*:$/s.test(text) && /^[a-z].*[(={]/.test(paragraph[at + 1]?.text ?? ''),
  );
