import { type Element, isTag } from 'domhandler';
import { fenceLanguage } from '../../shared/code/named-language.ts';
import { cleanText } from '../../../lib/files/clean-text.ts';
import type { Conversion, Rule } from './conversion.ts';
import { text } from './flow.ts';
import { classesOf, textOf } from './parse-html.ts';

const LANGUAGE_CLASS = /^lang(?:uage)?-(.+)/;
const LANGUAGE_COMMENT = /^\s*language(-all)?:\s*(?:lang-)?(\S+)/;
const UNHIGHLIGHTED = new Set(['none', 'nohighlight']);

export function noteLanguageHint(comment: string, { hints }: Conversion): void {
  const [, all, word] = LANGUAGE_COMMENT.exec(comment) ?? [];
  if (word) hints[all ? 'all' : 'next'] = word;
}

export const codeBlock: Rule = (pre, { hints }) => {
  const word = languageWord(pre) ?? hints.next ?? hints.all ?? '';
  hints.next = undefined;
  const lines = cleanText(textOf(pre))
    .replaceAll('\u00A0', ' ')
    .split('\n')
    .map((line) => line.trimEnd());
  const value = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n');
  return value ? [{ type: 'code', lang: UNHIGHLIGHTED.has(word) ? 'text' : fenceLanguage(word), value }] : [];
};

const languageWord = (pre: Element) =>
  [pre, ...pre.children.filter(isTag)]
    .flatMap(classesOf)
    .map((name) => LANGUAGE_CLASS.exec(name)?.[1])
    .find(Boolean);

export const inlineCode: Rule = (code, conversion) => {
  const inner = code.children.filter(isTag);
  if (inner.some(({ name }) => name === 'pre')) return conversion.convert(code.children);
  const written = cleanText(textOf(code));
  if (inner.some(({ name }) => name === 'br') && written.trim().includes('\n'))
    return codeBlock(code, conversion);
  const value = written.replace(/[\n\u00A0]/g, ' ');
  if (!value.trim()) return [text(value)];
  const [only, ...others] = inner.length === 1 ? conversion.convert(code.children) : [];
  if (only?.type === 'link' && others.length === 0)
    return [{ ...only, children: [{ type: 'inlineCode', value }] }];
  return [{ type: 'inlineCode', value }];
};
