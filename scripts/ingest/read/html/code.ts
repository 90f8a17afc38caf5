import type { Element, ElementContent } from 'hast';
import type { Handle } from 'hast-util-to-mdast';
import { paragraph, text } from '../../../../src/core/markdown/nodes.ts';
import { cleanText } from '../../../lib/files/clean-text.ts';
import { fenceLanguage } from '../../shared/code/named-language.ts';
import { classesOf, element, isElement, textOf } from './parse-html.ts';

const LANGUAGE_CLASS = /^lang(?:uage)?-(.+)/;
const LANGUAGE_COMMENT = /^\s*language(-all)?:\s*(?:lang-)?(\S+)/;
const UNHIGHLIGHTED = new Set(['none', 'nohighlight']);

/** Carries `<!-- language: lang-scala -->` to the next block, and `<!-- language-all: … -->` to all that follow. */
export function languageHints() {
  const hints: { next?: string; all?: string } = {};
  return {
    note(comment: string): void {
      const [, all, word] = LANGUAGE_COMMENT.exec(comment) ?? [];
      if (word) hints[all ? 'all' : 'next'] = word;
    },
    /** A `<pre>` comes back as its text, with its language in its class. */
    apply(node: ElementContent): ElementContent {
      if (!isElement(node) || node.tagName !== 'pre') return node;
      const language = languageWord(node) ?? hints.next ?? hints.all ?? '';
      hints.next = undefined;
      return element('pre', [text(textOf(node))], { class: `language-${language}` });
    },
  };
}

/** A `<code>` outside any `<pre>`. It may be meant as a block, or hold a link, which mdast wants outside it. */
export function normaliseCode(code: Element): ElementContent[] {
  const inner = code.children.filter(isElement);
  const has = (name: string) => inner.some(({ tagName }) => tagName === name);
  if (has('pre')) return code.children;
  const written = textOf(code);
  if (!written.trim()) return [text(written)];
  if (has('br') && written.trim().includes('\n')) return [{ ...code, tagName: 'pre' }];
  // Spaces that the converter does not collapse. `cleanText` makes them plain again.
  const plain = element('code', [text(written.replace(/[ \t\n]/g, '\u00A0'))]);
  return [code.children.length === 1 && has('a') ? { ...inner[0]!, children: [plain] } : plain];
}

export const inlineCode: Handle = (_, code) => ({ type: 'inlineCode', value: cleanText(textOf(code)) });

export const codeBlock: Handle = (_, pre) => {
  const word = languageWord(pre) ?? '';
  const lines = cleanText(textOf(pre))
    .split('\n')
    .map((line) => line.trimEnd());
  const value = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n');
  return value
    ? { type: 'code', lang: UNHIGHLIGHTED.has(word) ? 'text' : fenceLanguage(word), value }
    : paragraph();
};

const languageWord = (pre: Element) =>
  [pre, ...pre.children.filter(isElement)]
    .flatMap(classesOf)
    .map((name) => LANGUAGE_CLASS.exec(name)?.[1])
    .find(Boolean);
