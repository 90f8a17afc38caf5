// scalameta's time grows steeply with a tree's depth, and doubles with each level of XML. It also recurses.
// These limits count and never time, so that a snippet gets the same answer on every machine.
import { wordSet } from '../../wording.ts';
import type { SyntaxToken } from './syntax-tokens.ts';

export const LIMITS = {
  /** A longer snippet is left alone. */
  characters: 50_000,
  /** Brackets within brackets. */
  nesting: 32,
  /** The most given to the parser at once. A longer run is taken statement by statement. */
  run: 6000,
  /** Text in XML can hide brackets from our tokenizer, so there all braces count, and runs are shorter. */
  xmlBraces: 8,
  xmlRun: 1000,
  /** Tokens of unfinished expressions at any one point, as in `a + b + c + …`. */
  chain: 300,
  /** `if`, `match` and `catch` in one run. They can nest without brackets, past a `;` or a `case`. */
  branches: 60,
  /** Well short of where the parser's stack runs out, which differs between machines. */
  treeDepth: 120,
  /** Calls of the parser for one snippet, and the characters that they may read in all. */
  attempts: 400,
  attemptedCharacters: 100_000,
};

// A line break is not among them: `a op` goes on in the next line.
const ENDS_CHAIN = wordSet(', ; case class def import object trait val var');
const XML_START = /(?:^|[\s({])<[\p{L}_!?]/u;

export function isWithinLimits(text: string, tokens: readonly SyntaxToken[]): boolean {
  if (text.length > LIMITS.run) return false;
  if (XML_START.test(text) && (text.length > LIMITS.xmlRun || text.split('{').length - 1 > LIMITS.xmlBraces))
    return false;
  if (tokens.filter((token) => /^(?:if|match|catch)$/.test(token.text)).length > LIMITS.branches)
    return false;
  const outerChains: number[] = [];
  let chain = 0;
  for (const token of tokens) {
    if (ENDS_CHAIN.has(token.text)) chain = outerChains.at(-1) ?? 0;
    // An interpolated string is one token, but code to the parser.
    chain +=
      token.kind === 'string' && token.text.includes('${') ? token.text.split(/\b|(?=[^\w\s])/).length : 1;
    if (token.kind === 'open') outerChains.push(chain);
    if (token.kind === 'close') chain = outerChains.pop() ?? chain;
    if (chain > LIMITS.chain || outerChains.length > LIMITS.nesting) return false;
  }
  return true;
}
