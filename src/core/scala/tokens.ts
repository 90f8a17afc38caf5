// A forgiving Scala tokenizer. Snippets are often broken or not Scala at all, so it never fails.
import { wordSet } from '../wording.ts';

export type TokenKind =
  'keyword' | 'identifier' | 'operator' | 'number' | 'string' | 'comment' | 'open' | 'close' | 'punctuation';

export interface Token {
  kind: TokenKind;
  text: string;
  /** Offsets in UTF-16 units: `text` is `code.slice(start, end)`. */
  start: number;
  end: number;
}

/** The reserved words of Scala 2 and 3. Soft keywords, such as `using`, are identifiers. */
export const KEYWORDS = wordSet(
  `abstract case catch class def do else enum export extends false final finally for forSome given if implicit
  import lazy match new null object override package private protected return sealed super then this throw trait
  true try type val var while with yield`,
);

const OPERATOR = String.raw`(?:(?!/[/*])[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}])+`;
// `unary_!` is one name, but `_+_` is three tokens and in `x_: Int` the colon is not meant as part of the name.
const NAME = String.raw`[\p{L}$_][\p{L}\p{M}\p{N}$_]*(?:(?<=[\p{L}\p{N}]_)(?!:\s)${OPERATOR})?`;

/** Tried in order. An unclosed string ends with its line; an unclosed `"""` runs to the end. */
const RULES: [TokenKind, RegExp][] = [
  ['identifier', new RegExp(NAME, 'uy')],
  ['open', /[([{]/y],
  ['close', /[)\]}]/y],
  ['comment', /\/\/.*/y],
  ['string', /"""[^]*?(?:"{3,}|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\u[\da-fA-F]{4}|\\.)'/uy],
  ['number', /0[xX][\da-fA-F_]+[lL]?|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?[lLfFdD]?/y],
  ['identifier', /`[^`\n]+`/y],
  ['operator', new RegExp(OPERATOR, 'uy')],
  ['punctuation', /[^]/uy],
];
const SPACE = /\s*/y;

/** Every character but white space is in exactly one token. `_` is an identifier; `'a'` is a string. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  let start = matchEnd(SPACE, code, 0);
  while (start < code.length) {
    const token = tokenAt(code, start);
    tokens.push(token);
    start = matchEnd(SPACE, code, token.end);
  }
  return tokens;
}

function tokenAt(code: string, start: number): Token {
  let kind: TokenKind = 'comment';
  let end = code.startsWith('/*', start) ? blockCommentEnd(code, start) : start;
  for (const [ruleKind, pattern] of RULES) {
    if (end > start) break;
    kind = ruleKind;
    end = matchEnd(pattern, code, start);
  }
  const text = code.slice(start, end);
  return { kind: kind === 'identifier' && KEYWORDS.has(text) ? 'keyword' : kind, text, start, end };
}

function matchEnd(pattern: RegExp, code: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : start;
}

/** Scala's block comments nest. */
function blockCommentEnd(code: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return code.length;
}
