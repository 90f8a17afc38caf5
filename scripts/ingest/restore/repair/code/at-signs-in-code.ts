import { type Token, tokenize } from '../../../../../src/core/scala/tokens.ts';
import { restoreAtSignsInData, restoreAtSignsInProse } from './at-signs.ts';

const HAS_ANNOTATIONS = new Set(['scala', 'java', 'kotlin', 'groovy']);

/** Where `@` has a use of its own that cannot be mistaken for that language's `#`. */
const PARTICULAR: Record<string, RegExp> = {
  haskell: /(?<=\b[a-z][\w']{0,40})#(?=[([A-Z])/g,
  python:
    /^#(?=(?:property|staticmethod|classmethod|dataclass|abstractmethod)\b|[a-z_]{1,40}\.[a-z_]{1,40}\()/gm,
  javascript: /^#(?=[A-Z]\w{0,40}\()|(?<=from ['"])#(?=[\w-]{1,40}\/)/gm,
  xml: /(?<==")#(?=\+?(?:android:)?[a-z]{2,12}\/)|(?<=<%)#/g,
  shellscript: /(?<=\[)#(?=\])|^#(?=echo off)|(?<=^\w{1,40})#(?=[\w.-]{1,60}:)/gm,
};

export function restoreAtSignsInCode(code: string, lang: string): string {
  if (!code.includes('#')) return code;
  if (lang === 'output' || lang === 'text') return restoreAtSignsInProse(code);
  if (HAS_ANNOTATIONS.has(lang)) return restoreByToken(code, lang);
  const particular = PARTICULAR[lang];
  return restoreAtSignsInData(particular ? code.replace(particular, '@') : code);
}

function restoreByToken(code: string, lang: string): string {
  const tokens = tokenize(code);
  let restored = '';
  let inPattern = false;
  for (const [index, token] of tokens.entries()) {
    if (/^(?:case|val|for)$/.test(token.text)) inPattern = true;
    else if (/^(?:=>|⇒|=)$/.test(token.text)) inPattern = false;
    restored += code.slice(restored.length, token.start);
    if (token.kind === 'comment') restored += restoreInComment(token.text);
    else if (!token.text.includes('#') || token.kind === 'string') restored += token.text;
    else if (lang === 'scala') restored += restoreScalaOperator(tokens, index, inPattern);
    // Outside strings and comments, these languages have no `#` but that of `Type#method` in a note.
    else restored += isJvmAtSign(tokens, index) ? token.text.replace('#', '@') : token.text;
  }
  return restoreAtSignsInData(restored + code.slice(restored.length));
}

const restoreInComment = (comment: string) => comment.slice(0, 2) + restoreAtSignsInProse(comment.slice(2));

const touches = (left?: Token, right?: Token) => left !== undefined && left.end === right?.start;
const isName = (token?: Token) => token?.kind === 'identifier' || token?.kind === 'keyword';

/** `#Override`, `List<#NotNull T>`, and Kotlin's `return#forEach` and `outer# for`. */
function isJvmAtSign(tokens: Token[], index: number): boolean {
  const [before, sign, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (sign?.text === '#' && isName(before) && touches(before, sign))
    return (
      /^(?:return|this|super|break|continue)$/.test(before?.text ?? '') ||
      /^(?:for|while|\{)$/.test(after?.text ?? '')
    );
  return /^<?#$/.test(sign?.text ?? '') && isName(after) && touches(sign, after);
}

function restoreScalaOperator(tokens: Token[], index: number, inPattern: boolean): string {
  const [before, sign, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const text = sign?.text ?? '';
  const [left, right] = [before?.text ?? '', after?.text ?? ''];
  if (text === '|#|') return '|@|';
  // A tagged type, `Int @@ Age`, as against the hash `x.##`.
  if (text === '##')
    return /^[A-Z]/.test(left) && /^[A-Z]/.test(right) && !touches(before, sign) ? '@@' : text;
  if (text !== '#' && text !== ':#') return text;

  const follows = touches(before, sign) && (isName(before) || before?.kind === 'close');
  const isAnnotation = isName(after) && touches(sign, after) && (!follows || text === ':#');
  const isVariable = before?.kind === 'identifier' && /^[a-z_]/.test(left);
  const opensPattern =
    /^[_(]|^pattern$/.test(right) || (/^[A-Z]/.test(right) && tokens[index + 2]?.text === '(');
  const isBinder =
    (isVariable && (inPattern || opensPattern)) || (right === '_' && tokens[index + 2]?.text === '*');
  return isAnnotation || isBinder ? text.replace('#', '@') : text;
}
