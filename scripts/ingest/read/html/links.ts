import type { PhrasingContent } from 'mdast';
import { safeAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import type { Rule } from './conversion.ts';
import { asBlocks, marked, text } from './flow.ts';

/** What editors put where the author wrote no description. */
const NO_DESCRIPTION = /^(?:enter image description here|alt text|image)$/i;
const PICTURE = /\.(?:png|jpe?g|gif|webp|svg)$/i;

export const linkTo = (url: string | undefined, words: string): PhrasingContent =>
  url ? { type: 'link', url, children: [text(words)] } : text(words);

export function imageLabel(written: string | undefined): string {
  const description = cleanLine(written);
  return description && !NO_DESCRIPTION.test(description) ? `Image: ${description}` : 'Image';
}

/** A link in its place, so that the page calls no other host. */
export const image: Rule = ({ attribs }, { base }) => {
  const url = safeAddress(attribs.src, base);
  return [url ? linkTo(url, imageLabel(attribs.alt)) : text(`[${imageLabel(attribs.alt)}]`)];
};

export const embed: Rule = ({ name, attribs, children }, { base, convert }) => {
  const url = safeAddress(attribs.src ?? attribs.data, base);
  if (url) return [text(' '), linkTo(url, url), text(' ')];
  return name === 'iframe' ? [] : convert(children);
};

export const link: Rule = ({ attribs, children }, { base, convert }) => {
  const content = convert(children);
  const url = safeAddress(attribs.href, base);
  if (!url) return content;
  if (asBlocks(content).length === 0) return content;
  return marked(content, (run) => {
    const words = run.flatMap(unlinked);
    const whole: PhrasingContent = { type: 'link', url, children: words };
    // Links cannot nest. An image that leads to a page keeps both addresses; one that leads to itself, one.
    const images = run.filter((node) => node.type === 'link' && node.url !== url && !PICTURE.test(url));
    return [whole, ...images.flatMap((node) => [text(' ('), relabelled(node), text(')')])];
  });
};

const relabelled = (node: PhrasingContent) => (node.type === 'link' ? linkTo(node.url, 'image') : node);

function unlinked(node: PhrasingContent): PhrasingContent[] {
  if (node.type === 'link') return node.children;
  return ['children' in node ? { ...node, children: node.children.flatMap(unlinked) } : node];
}
