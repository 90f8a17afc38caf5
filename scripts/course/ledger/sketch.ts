// Fingerprints by which edited text is known again. They are stored in ledgers, so a change here needs a new version.
import { plainText, toBlocks } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';
import { SHINGLE_LENGTH, shinglesOf, tokensOf } from '../../ingest/dedupe/tokens.ts';
import { digest } from '../../ingest/shared/fingerprint.ts';
import { essenceOfCode } from '../../ingest/link/anchor-code.ts';
import type { Entry } from './ledger.ts';

const SAMPLE_SIZE = { question: 24, answer: 16, code: 8 };
/** Phrases at these places are always sampled, so that a post which is cut in two is found by its start. */
const LEADING = [0, 7, 14];
/** With fewer phrases of prose than this, a post is known by its code too, which other threads may share. */
const LEAST_PROSE = 8;
/** Unrelated answers cite the same sites, and one address makes several phrases. */
const WEB_ADDRESS = /https?:\/\/\S+/;
/** Bounds the cost of comparing two blocks. A range further down leads to the whole block. */
const MOST_LINES = 2000;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const pack = (hash: number, width: number) =>
  Array.from({ length: width }, (_, place) => DIGITS[(hash >>> (6 * place)) & 63]).join('');
const cut = (packed: string, width: number) =>
  Array.from({ length: packed.length / width }, (_, at) => packed.slice(at * width, (at + 1) * width));
const unpack = (packed: string) =>
  [...packed].reduceRight((hash, digit) => hash * 64 + DIGITS.indexOf(digit), 0);

const PHRASE_BITS = 2 ** 24 - 1;
export const phrasesIn = (text: string) =>
  Array.from(shinglesOf(tokensOf(text)), (hash) => hash & PHRASE_BITS);

/** Bottom-k MinHash, in the order of the text: an edit changes only the part of the sample that it touches. */
function sample(hashes: number[], size: number, always: number[] = []): number[] {
  const rank = (hash: number) => Math.imul(hash, 0x9e3779b1) >>> 0;
  const distinct = [...new Set(hashes)];
  const kept = new Set(always.flatMap((place) => hashes[place] ?? []));
  const highest = Uint32Array.from(distinct, rank).sort()[size - kept.size - 1] ?? Infinity;
  return distinct.filter((hash) => kept.has(hash) || rank(hash) <= highest);
}

export const sumOf = ({ body }: Post) => digest(essenceOfCode(plainText(body)), 6);

/** Every run of three tokens in a post. Its code counts, since a later release may take prose for code. */
export const allPhrases = ({ body }: Post) => phrasesIn(plainText(body));

export function sketchPost(post: Post, role: 'question' | 'answer'): Entry {
  const prose = toBlocks(post.body).flatMap(({ kind, text }) =>
    kind === 'prose'
      ? text.split(WEB_ADDRESS).flatMap((run) => phrasesIn(run).slice(0, 1 - SHINGLE_LENGTH))
      : [],
  );
  const terse = prose.length < LEAST_PROSE;
  const phrases = sample(terse ? allPhrases(post) : prose, SAMPLE_SIZE[role], LEADING);
  return {
    sum: sumOf(post),
    phrases: phrases.map((hash) => pack(hash, 4)).join(''),
    ...(terse && { terse }),
  };
}

export const phrasesOf = (entry: Entry | undefined) => cut(entry?.phrases ?? '', 4).map(unpack);

/** Stands for a line with no word in it, such as `}`, which says nothing about whose it is. */
export const BARE_LINE = '---';

const hashOfLine = (line: string) => (tokensOf(line).length > 0 ? digest(essenceOfCode(line), 3) : BARE_LINE);

export const allTokens = (code: string) => new Set(tokensOf(code).map((hash) => pack(hash, 3)));

export const sketchCode = (code: string): Entry => ({
  lines: code.split('\n', MOST_LINES).map(hashOfLine).join(''),
  tokens: sample(tokensOf(code), SAMPLE_SIZE.code)
    .map((hash) => pack(hash, 3))
    .join(''),
});

export const linesOf = (entry: Entry | undefined) => cut(entry?.lines ?? '', 3);
export const codeTokensOf = (entry: Entry) => cut(entry.tokens ?? '', 3);

/** How much of a sample a text holds, from 0 to 1. */
export const shareOf = <Hash>(hashes: Hash[], text: { has(hash: Hash): boolean }) =>
  hashes.length === 0 ? 0 : hashes.filter((hash) => text.has(hash)).length / hashes.length;
