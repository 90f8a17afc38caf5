import { wordSet } from '../../../../../src/core/wording.ts';
import type { Span } from '../../../../../src/core/blocks.ts';
import { endsInOperator, isOperator } from './looks-like-code.ts';
import { markTerms } from './mark-terms.ts';
import type { Names } from './names.ts';
import { termsOf } from './terms.ts';
import { FOLLOWS_SYMBOL, FUNCTION_WORDS, STANDARD_TYPES } from './vocabulary.ts';

/** Between two operands these make an expression even of `a` and `b`. A dash or a slash is too often punctuation. */
const BINDING_OPERATOR = /^(?:[^-/:&?!#]|[^-?!].+|->|-=|!=)$/;
const INFIX_METHOD = wordSet('map flatMap filter foreach zip compose andThen');
const DECLARES = wordSet('new case def val var import trait class');

/** The stretches of a text that are code. Precision comes first: a miss reads as it did in the source. */
export function findCode(text: string, names: Names): Span[] {
  const terms = termsOf(text);
  const gaps = terms.map((term, at) => text.slice(terms[at - 1]?.end ?? 0, term.start));
  const marked = markTerms(terms, gaps, names);
  const wordAt = (at: number) => terms[at]?.text ?? '';

  const isOperand = (at: number) => {
    const word = wordAt(at);
    if (isOperator(word)) return word === '???';
    if (endsInOperator(word)) return gaps[at + 1] === ' ' && Boolean(marked[at + 1]);
    if (/^(?:head|tail|rest)$/.test(word) && (wordAt(at - 1) === '::' || wordAt(at + 1) === '::'))
      return true;
    if (
      marked[at] ||
      STANDARD_TYPES.has(word) ||
      /^(?:[A-Za-z]|-?\d+(?:\.\d+)?|true|false|null|key|value|\(.*)$/.test(word)
    )
      return true;
    if (/^va[lr]$/.test(wordAt(at - 1)) && wordAt(at + 1) === '=') return true;
    if (FUNCTION_WORDS.has(word.toLowerCase())) return false;
    // The unknown `elem` of "… a call like table += elem."
    const endsExpression = marked[at - 2] && gaps[at + 1] !== ' ' && !FOLLOWS_SYMBOL.has(word);
    return (
      names.used.has(word) || Boolean(endsExpression && isOperator(wordAt(at - 1)) && /^[a-z]+$/.test(word))
    );
  };

  /** How many terms after `at` carry its expression on. */
  const continuation = (at: number): number => {
    const [word, next, gap] = [wordAt(at), wordAt(at + 1), gaps[at + 1]];
    // `x: Int`, `xs: _*`
    // `body: => A`
    if (gap === ': ' && next === '=>') return /^[a-z]/.test(word) && isTypeName(wordAt(at + 2)) ? 2 : 0;
    if (gap === ': ') return isOperand(at) && isAscription(word, next, names) ? 1 : 0;
    if (gap !== ' ') return 0;
    if (/^[:@]$/.test(word) && next === '_*') return 1;
    if (endsInOperator(word)) return isOperand(at) ? 1 : 0;
    if (/^(?:implicit|lazy|override)$/.test(word) && /^(?:def|val)$/.test(next))
      return wordAt(at + 3) === '=' || wordAt(at + 2).includes('(') ? 1 : 0;
    // `xs map f`
    if (INFIX_METHOD.has(next) && marked[at] && /^[a-z]+$/.test(word) && names.values.has(word))
      return gaps[at + 2] === ' ' && marked[at + 2] ? 2 : 0;
    if (DECLARES.has(word)) return isDeclared(word, next, wordAt(at + 2), Boolean(marked[at + 1])) ? 1 : 0;
    if ((!marked[at] && !isOperator(next)) || !isOperand(at)) return 0;
    // `f _`, `xs.map { … }`
    if (marked[at] && (next === '_' || next.startsWith('{'))) return 1;
    if (!isOperator(next) || gaps[at + 2] !== ' ') return 0;
    if (wordAt(at + 2) === 'new' && continuation(at + 2) > 0) return 2;
    if (!isOperand(at + 2)) return 0;
    if (next === ':') return isAscription(word, wordAt(at + 2), names) ? 2 : 0;
    // "With a + method": here `a` is the article.
    if (word === 'a' && !marked[at + 2] && wordAt(at + 2).length > 1) return 0;
    const terse = word.length === 1 && wordAt(at + 2).length === 1;
    if (next === '!') return terse && /^[a-hj-z]$/.test(wordAt(at + 2)) ? 2 : 0;
    return BINDING_OPERATOR.test(next) || (terse && /^[-/]$/.test(next) && marked[at]) ? 2 : 0;
  };

  const spans: Span[] = [];
  for (let first = 0; first < terms.length; first++) {
    let last = first;
    for (let step = continuation(last); step > 0; step = continuation(last)) last += step;
    if (marked[first] || last > first)
      spans.push({ start: terms[first]?.start ?? 0, end: terms[last]?.end ?? 0 });
    first = last;
  }
  return spans;
}

const isTypeName = (text: string) =>
  /^(?:[A-Z]|Int|Seq|[A-Z]\w*\[.*|\([A-Z]\w*(?:, ?[A-Z]\w*)+\))$/.test(text) || STANDARD_TYPES.has(text);

function isAscription(name: string, type: string, { values }: Names): boolean {
  if (type === '_*') return true;
  return isTypeName(type) && (values.has(name) || /^[a-z_]$|^[^A-Z].*[\])]$/.test(name));
}

/** `new Foo(1)` and `val x = 1`, but not "a new `List`" nor "in this case `xs`". */
function isDeclared(keyword: string, name: string, following: string, nameIsCode: boolean): boolean {
  if (keyword === 'new') return /^[A-Z].*\)/.test(name);
  if (keyword === 'import') return nameIsCode && name.includes('.');
  if (keyword === 'def') return /^(?:\w+|[-+*/<>=!&|:]+)[([]/.test(name) || following === '=';
  if (keyword === 'case') return following === '=>';
  return following === '=' || (/^va[lr]$/.test(keyword) && nameIsCode && /^[a-z]\w*$/.test(name));
}
