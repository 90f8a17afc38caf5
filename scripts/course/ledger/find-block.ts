import { toBlocks } from '../../../src/core/blocks.ts';
import { routes } from '../../../src/core/routes.ts';
import { addressOf, type Place } from './find-post.ts';
import type { Entry } from './ledger.ts';
import { allTokens, BARE_LINE, codeTokensOf, linesOf, shareOf, sketchCode } from './sketch.ts';
import { codeOf } from './snapshot.ts';

/** Within its own post a block may change in every line, as when a name is replaced. Elsewhere, most lines must match. */
const NEEDED = { tokens: 0.6, lines: 0.4, linesElsewhere: 0.7 };

const tellingLines = (entry: Entry) => linesOf(entry).filter((line) => line !== BARE_LINE);

/**
 * The address of what a recorded block has become. `home` is where its post went. A block whose lines are among
 * `others` is another block, however alike the two are.
 */
export function findBlock(
  old: Entry,
  home: Place | undefined,
  elsewhere: Place[],
  others: Set<string | undefined>,
): string | undefined {
  const lines = tellingLines(old);
  const places = [...new Set([...(home ? [home] : []), ...elsewhere])];
  const found = places.flatMap((place) =>
    codeOf(place.post).flatMap(({ anchor, text, entry }) => {
      const isSame = entry.lines === old.lines;
      if (!isSame && others.has(entry.lines)) return [];
      const byLines = isSame ? 1 : shareOf(lines, new Set(linesOf(entry)));
      const byTokens = shareOf(codeTokensOf(old), allTokens(text));
      const isPart = shareOf(tellingLines(entry), new Set(lines)) === 1;
      const isMatch =
        place === home
          ? byLines >= NEEDED.lines || byTokens >= NEEDED.tokens || isPart
          : byLines >= NEEDED.linesElsewhere;
      const ties = Number(place === home) / 2 + Number(entry.repeat === old.repeat) / 100;
      const strength = Number(isSame) + byLines + byTokens + ties;
      return isMatch ? [{ address: routes.thread(place.thread.id, anchor), strength }] : [];
    }),
  );
  if (found.length > 0) return found.sort((a, b) => b.strength - a.strength)[0]?.address;

  // A better reading of the source may find that the lines were never code.
  const asProse = places.find(({ post }) => {
    const prose = toBlocks(post.body).flatMap(({ kind, text }) =>
      kind === 'prose' ? linesOf(sketchCode(text)) : [],
    );
    return shareOf(lines, new Set(prose)) >= NEEDED.linesElsewhere;
  });
  return asProse && addressOf(asProse);
}
