import type { Code } from 'mdast';
import type { Shape } from '../../shared/layout.ts';
import { parseArticleProse } from './article.ts';
import { restoreAtSignsInProse } from './code/at-signs.ts';
import { repairCode } from './code/index.ts';
import { isConnective } from '../../shared/code/named-language.ts';
import { threadLanguage } from '../../shared/code/thread-language.ts';
import { namesIn } from './inline/names.ts';
import { markHeadings } from './prose/headings.ts';
import { joinWraps } from './prose/join-wraps.ts';
import { markBareItems, markListItems } from './prose/lists.ts';
import type { Piece } from './prose/piece.ts';
import { markQuotes } from './prose/quotes.ts';
import { toMdast } from './prose/to-mdast.ts';
import type { Run } from './runs.ts';

/** Turns the runs of each post of one thread into mdast. No repair changes, drops or moves a letter. */
export function repairPosts(posts: Run[][], shape: Shape, title: string, tags: string[]) {
  const flattened = shape === 'titled' || shape === 'untitled';
  const prose = posts
    .flatMap((runs) => runs.flatMap((run) => (run.role === 'prose' ? run.lines : [])))
    .join('\n');
  const context = { usualLanguage: threadLanguage({ tags, title, prose }), flattened };
  const withProse = <T>(repairProse: (lines: string[]) => T[]) =>
    posts.map((runs) => {
      let leadIn: string | undefined;
      return runs.flatMap<T | Code>(({ role, lines, fenceWord }, at) => {
        if (role === 'prose') {
          if (!isConnective(lines.join(' '))) leadIn = lines.at(-1);
          return repairProse(lines);
        }
        if (runs[at - 1]?.role !== 'prose') leadIn = undefined;
        return repairCode(lines, { ...context, fenceWord, leadIn });
      });
    });

  if (shape === 'article') return { bodies: withProse(parseArticleProse), names: namesIn([]) };

  const pieces: Piece[][] = withProse((lines) =>
    joinWraps(flattened ? lines.map((line) => restoreAtSignsInProse(line)) : lines, flattened),
  );
  markQuotes(pieces, title);
  for (const post of pieces) {
    markListItems(post);
    if (flattened) markBareItems(post);
    markHeadings(post);
  }
  const names = namesIn(pieces.flat().filter((piece) => piece.type === 'code'));
  return { bodies: pieces.map((post) => toMdast(post, names)), names };
}
