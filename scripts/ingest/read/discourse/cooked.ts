// The markup that Discourse adds when it "cooks" a post into HTML.
import type { Element, ElementContent } from 'hast';
import { text } from '../../../../src/core/markdown/nodes.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import { imageLabel, safeAddress } from '../addresses.ts';
import type { Dialect } from '../html/index.ts';
import { attribute, classesOf, element, isElement, textOf } from '../html/parse-html.ts';

const BOILERPLATE = [
  'avatar',
  'anchor',
  'quote-controls',
  'badge-wrapper',
  'badge-category__wrapper',
  'poll-info',
];

const linkTo = (href: string | undefined, words: string) => element('a', [text(words)], { href });

const within = (node: Element): Element[] =>
  node.children.filter(isElement).flatMap((child) => [child, ...within(child)]);

const firstWithin = (node: Element, name: RegExp) => within(node).find(({ tagName }) => name.test(tagName));

export const cookedDialect =
  (forum: string | undefined): Dialect =>
  (node, base) => {
    const [name, classes] = [node.tagName, classesOf(node)];
    const has = (each: string) => classes.includes(each);
    if (BOILERPLATE.some(has)) return [];
    if (name === 'img' && has('emoji'))
      return [text(cleanLine(attribute(node, 'alt') ?? attribute(node, 'title')) ?? '')];
    if (name === 'a' && has('lightbox')) return [lightbox(node)];
    if (name === 'aside' && has('quote')) return [quote(node, forum)];
    if (name !== 'a' && name !== 'pre' && (has('onebox') || has('lazy-video-container')))
      return onebox(node, base);
    return undefined;
  };

/** A thumbnail, a file name and a size, around the link to the whole image. */
function lightbox(node: Element): Element {
  const description = attribute(firstWithin(node, /^img$/), 'alt') || attribute(node, 'title');
  return linkTo(attribute(node, 'href'), imageLabel(description));
}

function quote(node: Element, forum: string | undefined): Element {
  const place = `${attribute(node, 'data-topic')}/${attribute(node, 'data-post')}`;
  const url = forum && /^\d+\/\d+$/.test(place) ? `${forum}/t/${place}` : undefined;
  const title = node.children.filter(isElement).find((child) => classesOf(child).includes('title'));
  const who = (title?.children ?? []).map((child) =>
    isElement(child) || !child.value.trim() ? child : linkTo(url, child.value.trim()),
  );
  const said = node.children.flatMap((child) =>
    child === title ? [] : isElement(child) && child.tagName === 'blockquote' ? child.children : child,
  );
  return element('blockquote', [element('div', who), ...said]);
}

/** The author wrote an address; the preview is another site's text. Only quoted lines of code are the point of it. */
function onebox(node: Element, base: string | undefined): ElementContent[] | undefined {
  const video = attribute(node, 'data-youtube-id');
  const url =
    safeAddress(attribute(node, 'data-onebox-src') ?? attribute(firstWithin(node, /^a$/), 'href'), base) ??
    (video && `https://www.youtube.com/watch?v=${encodeURIComponent(video)}`);
  if (!url) return undefined;
  const heading = firstWithin(node, /^h[1-6]$/);
  const title = heading
    ? textOf(heading)
    : (attribute(node, 'data-youtube-title') ?? attribute(node, 'data-video-title'));
  const listing = firstWithin(node, /^pre$/);
  return [element('div', [linkTo(url, cleanLine(title) ?? url)]), ...(listing ? [listing] : [])];
}
