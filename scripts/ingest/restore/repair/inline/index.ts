import type { PhrasingContent } from 'mdast';
import type { Span } from '../../../../../src/core/blocks.ts';
import { findCode } from './find-code.ts';
import { findUrls } from '../../../../../src/core/addresses/web-address.ts';
import { link } from '../../../../../src/core/markdown/nodes.ts';
import type { Names } from './names.ts';
import { spansOf } from '../../../shared/terms/tokenize.ts';

const BACKTICKED = /(?<!`)`[^`\s](?:[^`\n]{0,200}[^`\s])?`(?!`)/g;

/** Plain text with its code marked and its addresses linked. */
export function toPhrasing(text: string, names: Names): PhrasingContent[] {
  const withLinks = (plain: string) =>
    splitAt(
      plain,
      findUrls(plain),
      (url) => link(url, url),
      (words) => withCode(words, names),
    );
  return splitAt(text, spansOf(BACKTICKED, text), (found) => inlineCode(found.slice(1, -1)), withLinks);
}

const withCode = (text: string, names: Names) =>
  splitAt(text, findCode(text, names), inlineCode, (value) => [{ type: 'text', value }]);

const inlineCode = (value: string): PhrasingContent => ({ type: 'inlineCode', value });

function splitAt(
  text: string,
  spans: Span[],
  inside: (text: string) => PhrasingContent,
  outside: (text: string) => PhrasingContent[],
): PhrasingContent[] {
  const parts: PhrasingContent[][] = [];
  let at = 0;
  for (const { start, end } of spans) {
    if (start > at) parts.push(outside(text.slice(at, start)));
    parts.push([inside(text.slice(start, end))]);
    at = end;
  }
  if (at < text.length) parts.push(outside(text.slice(at)));
  return parts.flat();
}
