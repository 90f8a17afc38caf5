import { Parser } from 'htmlparser2';
import { linksInText, type WrittenLink } from './in-text.ts';

/** `data-src` is how slide decks load a frame late, and `data` is an `<object>`'s address. */
const LINK_ATTRIBUTES = new Set(['href', 'src', 'action', 'cite', 'data', 'data-src']);
/** Their text is a link's label, a listing or no text at all. */
const NOT_PROSE = new Set(['a', 'code', 'pre', 'script', 'style']);

export function linksInHtml(html: string): WrittenLink[] {
  const found: WrittenLink[][] = [];
  let depthOutsideProse = 0;
  // The parser hands text over in pieces, split at each entity.
  let word = { text: '', offset: 0 };

  function endWord(): void {
    found.push(linksInText(word.text).map(({ url }) => ({ url, offset: word.offset })));
    word = { text: '', offset: 0 };
  }

  function crossTag(name: string, step: number): void {
    endWord();
    if (NOT_PROSE.has(name)) depthOutsideProse += step;
  }

  const parser = new Parser({
    onattribute(name, url) {
      if (LINK_ATTRIBUTES.has(name)) found.push([{ url: url.trim(), offset: parser.startIndex }]);
    },
    onopentagname: (name) => crossTag(name, 1),
    onclosetag: (name) => crossTag(name, -1),
    ontext(text) {
      if (depthOutsideProse > 0) return;
      for (const { 0: piece, 1: space, index } of text.matchAll(/(\s+)|\S+/g)) {
        if (space) endWord();
        else word = { text: word.text + piece, offset: word.text ? word.offset : parser.startIndex + index };
      }
    },
    onend: endWord,
  });
  parser.end(html);
  return found.flat();
}
