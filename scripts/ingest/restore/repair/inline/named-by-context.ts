import { KEYWORDS } from '../../../../../src/core/scala/tokens.ts';
import { isOperator } from './looks-like-code.ts';
import type { Names } from './names.ts';
import * as words from './vocabulary.ts';

const DETERMINER = /^(?:a|an|the|this|your|my)$/;

/** A term and what stands around it. A neighbour beyond punctuation is the empty string. */
export interface Setting {
  text: string;
  before: string;
  after: string;
  opensSentence: boolean;
  /** Whether `and`, `or`, `vs` or a list's comma pairs it with a term that is code. */
  pairedWithCode: boolean;
}

/** Most words are out of the question, and need no look at their sentence. */
export const mayBeNamed = (text: string, { used }: Names) =>
  !/^[a-z]/.test(text) ||
  used.has(text) ||
  words.STANDARD_METHODS.has(text) ||
  words.NAMED_KEYWORDS.has(text);

/** Whether the sentence shows that an everyday word or symbol is a name: "the `map` method", "with `+`". */
export function namedByContext(setting: Setting, names: Names): boolean {
  const { text, before, after } = setting;
  // Some writers leave a space before an exclamation mark: "I like that !"
  if (text === '!')
    return (
      /^(?:the|with|of|use|using|but)$/.test(before) ||
      setting.pairedWithCode ||
      (setting.opensSentence && /^(?:in|is|means)$/.test(after))
    );
  if (isOperator(text))
    return /^(?:[-=<]>|<-|[+*=<>⇒→])$/.test(text) && (namesSymbol(before, after) || setting.pairedWithCode);
  if (/^[A-Z][A-Za-z]*$/.test(text)) return isType(setting, names);
  if (words.NAMED_KEYWORDS.has(text)) return namesKeyword(setting);
  if (words.FUNCTION_WORDS.has(text) || KEYWORDS.has(text)) return false;
  if (/^[a-z]$/.test(text)) return names.used.has(text) && Boolean(before || after);
  if (names.values.has(text) && before === 'the' && words.KINDS_OF_VALUE.has(after))
    return !words.KINDS_OF_METHOD.has(text) && text !== 'type';
  if (!names.methods.has(text) && !words.STANDARD_METHODS.has(text)) return false;
  if (words.KINDS_OF_METHOD.has(text) || !/^[a-z]+$/.test(text)) return false;
  // "The list contains functions", "the method name", "no such method exists".
  if (text === 'contains' && after.endsWith('s') && !DETERMINER.test(before)) return false;
  if (before === 'method' && (text === 'name' || (text === 'exists' && !after))) return false;
  if (words.KINDS_OF_METHOD.has(after)) return true;
  if (words.METHOD_VERBS.has(after)) return !DETERMINER.test(before) && words.STANDARD_METHODS.has(text);
  // "Use fold to", but not "use map keys".
  const endsPhrase = !after || words.FUNCTION_WORDS.has(after) || after === 'instead';
  if (words.INTRODUCES_METHOD.has(before)) return endsPhrase;
  return setting.pairedWithCode && endsPhrase && !DETERMINER.test(before) && before !== 'to';
}

function namesKeyword({ text, before, after }: Setting): boolean {
  if (before === 'keyword' || /^(?:keyword|modifier)$/.test(after)) return true;
  // "A new block" and "the final expression" are English.
  return (
    words.KINDS_OF_KEYWORD.has(after) &&
    DETERMINER.test(before) &&
    !/^(?:new|final|implicit|lazy)$/.test(text)
  );
}

const namesSymbol = (before: string, after: string) =>
  words.INTRODUCES_SYMBOL.has(before) || words.FOLLOWS_SYMBOL.has(after);

function isType({ text, before, after, opensSentence }: Setting, { used }: Names): boolean {
  if (words.PROPER_NOUNS.has(text)) return false;
  if (text.length === 1) return (used.has(text) || before === 'type') && !(opensSentence && text === 'A');
  if (!used.has(text) && !words.STANDARD_TYPES.has(text)) return false;
  if (opensSentence)
    return (
      /^(?:is|has|extends)$/.test(after) &&
      !/^(?:Nothing|Either|Here|There|Or|And|But|So|What|Why|How)$/.test(text)
    );
  // Capitals in a row are a title or a product; all capitals are an acronym or stress.
  return /[a-z]/.test(text) && !/^[A-Z][a-z]/.test(after) && !isCapitalised(before);
}

const isCapitalised = (word: string) => /^[A-Z][a-z]/.test(word) && word !== 'Scala' && word !== 'Java';
