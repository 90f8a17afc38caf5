import type { Block } from '../../../../../src/core/blocks.ts';

/** A question says what it is about early, and a wrongly joined answer should not lend it a title. */
const SENTENCES_READ = 14;
const CHARACTERS_READ = 1500;

const SENTENCE_END =
  /(?<=[.?!]|[.?!]\))(?<!\b(?:e\.g|i\.e|[pP]\.[sS]|vs|etc)\.|\.\.|\?\?)\s+(?=[A-Za-z(])|(?<=[a-z]{2}[.?])(?=(?:I|It|The|This|How|Why|What) )/;
const PREAMBLE =
  /^(?:(?:hi|hello|so|but|and|or|now|also|then|however|basically|well|ok|okay|anyway|note that|in short|in other words|edit|update|question)\b[,:!]? |(?:my|the) (?:\w+ )?question is[,:]? |i(?: was|['’]m| am)? wonder(?:ing)?,? (?=how|why|what)|(?:can|could) (?:some|any)(?:one|body) (?:\w+ )?(?:explain|tell)(?: to)?(?: me)?,? (?=how|why|what))+/i;
/** "I have a map, is there a way to …?" holds a shorter question. */
const INNER_QUESTION = /(?:[,:;]| -| but| so) ((?:how|why|what|is (?:it|there)|can I)\b.*\?)$/;
const AFTERTHOUGHT = /^(?:p\.?s\b|btw\b|by the way|thanks)/i;
const ERROR_MESSAGE = /(?:\berror: |^(?=type mismatch))(.{10,200}?)(?:;\n(.{1,80})\n(.{1,80}))?$/im;

export interface Candidate {
  text: string;
  /** How many sentences come before it. */
  position: number;
}

/** The sentences of a question, less their "So," and "My question is", and the questions inside them. */
export function sentencesOf(blocks: readonly Block[]): Candidate[] {
  return blocks
    .filter(({ kind }) => kind === 'prose')
    .slice(0, SENTENCES_READ)
    .flatMap(({ text }) => text.slice(0, CHARACTERS_READ).replace(/\s+/g, ' ').trim().split(SENTENCE_END))
    .slice(0, SENTENCES_READ)
    .flatMap((sentence, position) => {
      if (AFTERTHOUGHT.test(sentence)) return [];
      const texts = [sentence.replace(PREAMBLE, ''), INNER_QUESTION.exec(sentence)?.[1] ?? ''];
      return texts.filter((text) => /\p{L}/u.test(text)).map((text) => ({ text, position }));
    });
}

/** The first compiler error that a question quotes, on one line. */
export function errorOf(blocks: readonly Block[]): string | undefined {
  for (const { text } of blocks) {
    const [, message, ...details] = ERROR_MESSAGE.exec(text.slice(0, CHARACTERS_READ)) ?? [];
    if (message) return [message, ...details.filter(Boolean)].join('; ').replace(/\s+/g, ' ');
  }
  return undefined;
}
