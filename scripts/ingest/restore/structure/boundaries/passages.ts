import { endingOf } from '../code/line-features.ts';
import { COMMON_WORDS, LANGUAGES } from '../words.ts';
import { matching, MENTIONS, OPENINGS } from './cues.ts';

export interface TextLine {
  text: string;
  code: boolean;
  /** Keeps a line of code apart from the code above it. */
  apart?: boolean;
}

/** A line of prose or a whole block of code. Posts start only where passages do. */
export interface Passage {
  /** The index of its first line. */
  at: number;
  code: boolean;
  lines: string[];
  length: number;
  ending: string;
  /** Of prose: its words in lower case, with `NAME` for each piece of inline code. */
  words: string[];
  openings: string[];
  mentions: string[];
  /** The words and names that tell what it is about. */
  terms: string[];
  /** Of code: the names that it defines. */
  defines: string[];
}

/** Enough of a passage to judge it by. The cut bounds the cost of every pattern. */
const MOST_CHARACTERS = 3000;
const DEFINITION =
  /\b(?:def|val|var|fun|class|object|trait|interface|record|void|[A-Z]\w{0,40}>?|int) (\w+) ?[(=:[{]/g;

function wordsOf(text: string): string[] {
  return (text.match(/https?:\S+|[#@]?\w+(?:['.]\w+)*(?:\(\))?|\?/g) ?? []).map((word) => {
    if (/^[A-Za-z][a-z']*$|^\?$/.test(word)) {
      const lower = word.toLowerCase();
      return LANGUAGES.has(lower) ? 'LANGUAGE' : lower;
    }
    if (word.startsWith('http')) return 'ADDRESS';
    if (/^\d/.test(word)) return 'NUMBER';
    if (/^[#@]/.test(word)) return 'MENTION';
    return /^[A-Z]+$/.test(word) ? word.toLowerCase() : 'NAME';
  });
}

function termsOf(text: string): string[] {
  const terms = new Set<string>();
  for (const name of new Set(text.match(/[A-Za-z][A-Za-z\d']{2,}/g))) {
    const parts = /[a-z][A-Z]/.test(name) ? [name, ...name.split(/(?<=[a-z])(?=[A-Z])/)] : [name];
    for (const part of parts) {
      const word = part.toLowerCase();
      if (word.length > 2 && !COMMON_WORDS.has(word))
        terms.add(word.length > 4 ? word.replace(/(ing|ed|es|e|s)$/, '') : word);
    }
  }
  return [...terms];
}

function passageOf(at: number, code: boolean, lines: string[]): Passage {
  const whole = lines.join('\n');
  const text = whole.slice(0, MOST_CHARACTERS).replaceAll('’', "'");
  const lower = code ? '' : text.toLowerCase();
  return {
    at,
    code,
    lines,
    length: whole.length,
    ending: code ? 'code' : endingOf(whole),
    words: code ? [] : wordsOf(text),
    openings: code ? [] : matching(OPENINGS, lower),
    mentions: code ? [] : matching(MENTIONS, lower),
    terms: termsOf(text),
    defines: code ? [...text.matchAll(DEFINITION)].map(([, name = '']) => name) : [],
  };
}

export function passagesOf(lines: TextLine[]): Passage[] {
  const starts = [...lines.keys()].filter(
    (at) => !lines[at]?.code || !lines[at - 1]?.code || lines[at].apart,
  );
  return starts.map((at, n) => {
    const own = lines.slice(at, starts[n + 1]);
    const texts = own.map(({ text }) => text.trim());
    return passageOf(at, lines[at]!.code, texts);
  });
}
