import { withoutPunctuation } from '../../../../src/core/addresses/web-address.ts';
import type { WrittenLink } from './in-text.ts';

const COMMAND = String.raw`\\(?:url|href|nolinkurl|qrcode)\*?\s*(?:\[[^\][]*\]\s*)?`;

/** Tried in order at each place, so that a `%` in an address starts no comment, and a comment hides its links. */
const TOKEN = new RegExp(
  [
    String.raw`\\begin\{(?<listing>comment|verbatim|lstlisting|minted)\}[^]*?(?:\\end\{\k<listing>\}|$)`,
    String.raw`\\verb\*?(?<fence>[^a-zA-Z\s]).*?(?:\k<fence>|\n|$)`,
    String.raw`${COMMAND}\{(?<braced>(?:[^{}]|\{[^{}]*\})*)\}`,
    String.raw`\\url(?<bar>[|!+"])(?<barred>\S*?)\k<bar>`,
    String.raw`(?<bare>\bhttps?://(?:\\[#%&_]|\\(?:~|textasciitilde)(?:\{\})?|[^\s\\{}%<>"'])+)`,
    String.raw`\\[^]`,
    '%.*',
  ].join('|'),
  'dg',
);

export function linksInLatex(latex: string): WrittenLink[] {
  return [...latex.matchAll(TOKEN)].flatMap(({ groups = {}, indices }) => {
    const form = ['braced', 'barred', 'bare'].find((name) => groups[name]);
    if (!form) return [];
    const written = groups[form]!;
    const url = unescaped(written.trim());
    const offset = indices!.groups![form]![0] + Math.max(0, written.search(/\S/));
    return [{ url: form === 'bare' ? withoutPunctuation(url) : url, offset }];
  });
}

/** A macro's parameter is written as other templates write theirs: `#1` gives `{1}`. */
const unescaped = (url: string) =>
  url
    .replace(/(?<![\\#])##?(\d)/g, '{$1}')
    .replace(/\\(?:~|textasciitilde ?|string~)(?:\{\})?/g, '~')
    .replace(/\\([#%&_$])/g, '$1');
