import type { BlockContent, PhrasingContent } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { link, paragraph } from '../../../../src/core/markdown/nodes.ts';
import { safeAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';

/** The site allows 600 characters. Markdown's parser is quadratic, so far longer ones stay plain. */
const LONGEST_PARSED = 2000;
const MOST_MARKS = 100;
const MARKS = /[`*\\]|\]\(|(?<![a-z\d])_/gi;
const BARE_ADDRESS = /(https?:\/\/(?:[^\s<>()"]|\([^\s<>()]*\))*(?:[^\s<>()".,;:!?']|\([^\s<>()]*\)))/;

/** Comments have code, emphasis and links. `List<Int>`, `# 1` and `> 0` are plain text there. */
const NOT_IN_COMMENTS =
  'blockQuote characterReference codeFenced codeIndented definition headingAtx htmlFlow htmlText labelStartImage list thematicBreak';
const parser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: NOT_IN_COMMENTS.split(' ') } }])
  .freeze();

export function commentToMdast(written: string, base: string | undefined): BlockContent[] {
  const line = cleanLine(written);
  if (!line) return [];
  if (line.length > LONGEST_PARSED) return [paragraph(line)];
  const marks = line.match(MARKS)?.length ?? 0;
  // Most have no marks, and parsing them all would take longer than the rest of a dump.
  const [parsed] = marks > 0 && marks <= MOST_MARKS ? parser.parse(line).children : [];
  const { children } = parsed?.type === 'paragraph' ? parsed : paragraph(line);
  const phrases = children.flatMap((node) => tidy(node, base, false));
  return phrases.length > 0 ? [paragraph(...phrases)] : [];
}

function tidy(node: PhrasingContent, base: string | undefined, inLink: boolean): PhrasingContent[] {
  delete node.position;
  if (node.type === 'text' && !inLink)
    return node.value.split(BARE_ADDRESS).flatMap((value, at) => {
      const url = at % 2 === 1 ? safeAddress(value) : undefined;
      return url ? link(url, value) : value ? { ...node, value } : [];
    });
  if (!('children' in node)) return [node];
  const children = node.children.flatMap((child) => tidy(child, base, inLink || node.type === 'link'));
  if (node.type !== 'link') return [{ ...node, children }];
  const url = inLink ? undefined : safeAddress(node.url, base);
  if (!url) return children;
  return [children.length > 0 ? { type: 'link', url, children } : link(url, url)];
}
