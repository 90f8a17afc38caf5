import type { Span } from '../../../../../src/core/blocks.ts';

/** A word of a sentence less its punctuation. Brackets that hold code are part of it: `Map[K, V]` is one term. */
export interface Term extends Span {
  text: string;
}

/** Longer brackets are an aside, or code that wants a block of its own. */
const LONGEST_BRACKETS = 120;
const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const QUOTES = '"\'“”‘’';
const SYMBOLS = /^[-+*/\\<>=!?&|^%~:#@_]+$/;

const STRING = /"[^"]*"/g;
const CODE_KEYWORD = /\b(?:case|new|implicit|val|var|def|type|if|else|yield|match|extends|with|map|to)\b/g;
const TWO_WORDS = /[a-z]{2} [a-z]{2}|[a-z]{2} [a-z]+ [a-z]/i;
const TUPLE_ITEM = /^(?:[a-z]\d?|[A-Z][a-z]*\d?|-?\d+|true|false|key|value|.*[_"'[(:>?].*)$/;

export function termsOf(text: string): Term[] {
  const closers = matchBrackets(text);
  const terms: Term[] = [];
  for (let at = 0; at < text.length;) {
    // `i.e.List[A]` lacks a space.
    if (/^(?:i\.e|e\.g)\.[A-Za-z]{2}/.test(text.slice(at, at + 6))) at += 'i.e.'.length;
    const start = at;
    for (; at < text.length; at++) {
      const char = text.charAt(at);
      if (char in CLOSER_OF) {
        const closer = closers.get(at);
        if (closer === undefined || !holdsCode(text, at, closer, at > start)) break;
        at = closer;
      } else if (char <= ' ' || ')]},;"“”´—…\u00a0'.includes(char) || (at === start && QUOTES.includes(char)))
        break;
    }
    const end = start + lengthWithoutPunctuation(text.slice(start, at));
    if (end > start) terms.push({ start, end, text: text.slice(start, end) });
    if (at === start) at++;
  }
  return terms;
}

function matchBrackets(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    const opener = bracket in CLOSER_OF ? void open.push(index) : open.pop();
    if (opener === undefined || CLOSER_OF[text.charAt(opener)] !== bracket) continue;
    if (index - opener <= LONGEST_BRACKETS) closers.set(opener, index);
  }
  return closers;
}

/** Tells `f(a, b)` and `(x: Int)` from `(see below)` and `argument(s)`. */
function holdsCode(text: string, opener: number, closer: number, attached: boolean): boolean {
  const inside = text.slice(opener + 1, closer);
  if (TWO_WORDS.test(inside.replace(STRING, '""').replace(CODE_KEYWORD, '·'))) return false;
  if (attached)
    return !/^e?s$/.test(inside) || !/[a-z]{4}$/.test(text.slice(Math.max(0, opener - 4), opener));
  if (text[opener] !== '(' || inside === '') return true;
  if (/^(?:\.[a-z_]|\(| ?=>)/.test(text.slice(closer + 1, closer + 4))) return true;
  if (/^(?:implicit )?[a-z_]\w* ?: ?[A-Z(]/.test(inside)) return true;
  if (/(?: =|=>|->|<-) $/.test(text.slice(Math.max(0, opener - 3), opener)))
    return !/^[a-z]{4,}$/.test(inside);
  const items = inside.split(',');
  return items.length > 1 && items.every((item) => TUPLE_ITEM.test(item.trim()));
}

function lengthWithoutPunctuation(word: string): number {
  // The colon of `/:` and the marks of `???` belong to the operator; those of `_:`, `!:` and `+?` to the sentence.
  if (SYMBOLS.test(word)) return /^(?:_[:?!]|!:|[^?]+\?)$/.test(word) ? word.length - 1 : word.length;
  let end = word.length;
  while (end > 0 && ".:?!'’".includes(word.charAt(end - 1))) {
    end--;
    if (word[end] === '.' && SYMBOLS.test(word.slice(Math.max(0, end - 4), end))) break;
  }
  // `Seq`'s, `Option[A]`s
  return end - (/['’]s$|(?<=\])s$/.exec(word.slice(0, end))?.[0].length ?? 0);
}
