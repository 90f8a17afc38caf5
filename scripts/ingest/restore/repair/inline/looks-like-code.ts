import type { Names } from './names.ts';
import {
  ALWAYS_CODE,
  FORMATS,
  FUNCTION_WORDS,
  PROPER_NOUNS,
  STANDARD_METHODS,
  STANDARD_TYPES,
} from './vocabulary.ts';

/** No name is this long, and the bound keeps every pattern here cheap. */
const LONGEST_TERM = 160;

const PLAIN_WORD = /^[A-Za-z][a-z]*$/;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const OPERATOR = /^[-+*/\\<>=!?&|^%~:#@⇒→←]+$/;
/** Symbols that prose also uses, as punctuation, arrows or smileys. */
const EVERYDAY_SYMBOL = /^(?:.|-+>?|=+>|<-+|[?!]+|\*+|={4,}|:-?[/|\\]?|\+\/-|\/\/|#+)$/;
const DOMAIN = /\.(?:com|org|net|io|edu|dev|js)(?:\/|$)/i;
const ABBREVIATION = /^(?:[a-z]\.)+[a-z]$/i;
/** `x+y`, `n*2`, `b:Int` */
const TERSE_EXPRESSION = /^[a-z](?:(?:[+*]|[+=!<>]?=)(?:[a-z]|\d+))+$|^[a-z]\w?:[A-Z]\w*$/;

/** `xs:+`, `n+=`: an operator written against its left operand. */
export const endsInOperator = (text: string) => /^[a-z]\w*(?::\+|\+:|\+\+|[-+*]=|=>)$/.test(text);

export const isOperator = (text: string) => OPERATOR.test(text);

/** Whether a term is code by its spelling alone, whatever stands around it. */
export function looksLikeCode(text: string, names: Names): boolean {
  if (text.length > LONGEST_TERM) return false;
  if (PLAIN_WORD.test(text)) return ALWAYS_CODE.has(text) || isShortValue(text, names);
  if (IDENTIFIER.test(text)) return isName(text, names);
  if (isOperator(text))
    return text === '???' || text === '/:' || text === ':\\' || !EVERYDAY_SYMBOL.test(text);
  if (/^[^ -~]|\\|^(?:i\.e|e\.g)\b|\(TM\)|['’](?:t|re|ll|ve|d|m)$/.test(text) || DOMAIN.test(text))
    return false;
  if (text.startsWith('[')) return /^\[(?:[-+]?[A-Z_]\]|.*[,:_[].*\])/.test(text);
  if (/[([{]/.test(text)) return !/^\d+\(|^O\(/.test(text);
  if (/^@[A-Za-z]\w*$/.test(text)) return names.used.has(text.slice(1));
  if (/^-[XYD][a-z][\w:.=-]+$|^--[a-z][\w=-]+$/.test(text)) return true;
  if (/^[A-Z]\w+(?:#|::)[a-z]\w*$|^[A-Z]\w*\*$/.test(text)) return true;
  if (/(?:^|[^\w/])_|\w(?:=>|<-|::)\w|^\w=>$|^\w{1,2}->\w{1,2}$/.test(text)) return true;
  return TERSE_EXPRESSION.test(text) || isSelection(text, names);
}

/** `tmp`, `xss`: with no vowel, a value's name cannot be a word. */
const isShortValue = (text: string, { values }: Names) =>
  values.has(text) && /^[^aeiouyA-Z]{2,4}$/.test(text) && !FORMATS.has(text);

function isName(text: string, { used }: Names): boolean {
  if (ALWAYS_CODE.has(text)) return true;
  if (PROPER_NOUNS.has(text)) return false;
  if (text.includes('_')) return !/^_[a-z]+_$|^_{3,}$/i.test(text);
  if (/^[a-z][a-z\d]*[A-Z]/.test(text)) return used.has(text) || /^[a-z]{2}|[A-Z][a-z]{2}/.test(text);
  if (/^[A-Z]\w*[a-z]\d*[A-Z]|^[A-Z]{2,}[a-z]{3}/.test(text))
    return used.has(text) || /(?:Exception|Error|Like|Ops)$|^(?:[A-Z][a-z]+){3,}$/.test(text);

  return used.has(text) && /\d|.\$|\$./.test(text) && !/4j|^[A-Z]{2}/.test(text);
}

/** `xs.head` and `.toSeq`, but not `e.g` nor two sentences with no space between them. */
function isSelection(text: string, names: Names): boolean {
  if (!/^[\w$]*(?:\.(?:[A-Za-z_$][\w$]*|[-+*:<>=!]+$))+$/.test(text)) return false;
  const parts = text.split('.');
  const [first = '', second = ''] = parts;
  const known = (part: string) => names.used.has(part) || STANDARD_TYPES.has(part) || isName(part, names);
  if (ABBREVIATION.test(text)) return parts.length === 2 && parts.every(known);
  if (/^\d/.test(text)) return false;
  if (parts.length > 2 || isName(second, names)) return true;
  if (isOperator(second)) return known(first);
  if (PROPER_NOUNS.has(second) || (FUNCTION_WORDS.has(second.toLowerCase()) && !known(first))) return false;
  if (/^[a-z]/.test(second)) return !first || known(first) || known(second) || STANDARD_METHODS.has(second);
  return known(second);
}
