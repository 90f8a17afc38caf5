// The markup that Discourse adds when it "cooks" a post into HTML.
import { type Element, isTag } from 'domhandler';
import { safeAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import type { Conversion, Dialect } from '../html/conversion.ts';
import { asBlocks, asPhrases, type Content, text } from '../html/flow.ts';
import { imageLabel, linkTo } from '../html/links.ts';
import { classesOf, textOf } from '../html/parse-html.ts';

const FURNITURE = [
  'avatar',
  'anchor',
  'quote-controls',
  'badge-wrapper',
  'badge-category__wrapper',
  'poll-info',
];

const has = (element: Element, name: string) => classesOf(element).includes(name);

const within = (element: Element): Element[] =>
  element.children.filter(isTag).flatMap((child) => [child, ...within(child)]);

export const cookedDialect =
  (forum: string | undefined): Dialect =>
  (element, conversion) => {
    const { name, attribs } = element;
    if (FURNITURE.some((each) => has(element, each))) return [];
    if (name === 'img' && has(element, 'emoji')) return [text(cleanLine(attribs.alt ?? attribs.title) ?? '')];
    if (name === 'a' && has(element, 'lightbox')) return lightbox(element, conversion);
    if (name === 'aside' && has(element, 'quote')) return quote(element, conversion, forum);
    if (name !== 'a' && name !== 'pre' && (has(element, 'onebox') || has(element, 'lazy-video-container')))
      return onebox(element, conversion);
    return undefined;
  };

/** A thumbnail, a file name and a size, around the link to the whole image. */
function lightbox(element: Element, { base }: Conversion): Content[] {
  const description =
    within(element).find(({ name }) => name === 'img')?.attribs.alt || element.attribs.title;
  return [linkTo(safeAddress(element.attribs.href, base), imageLabel(description))];
}

function quote(element: Element, { convert }: Conversion, forum: string | undefined): Content[] {
  const { 'data-topic': topic = '', 'data-post': post = '' } = element.attribs;
  const title = element.children.filter(isTag).find((child) => has(child, 'title'));
  const said = element.children.flatMap((child) =>
    child === title ? [] : isTag(child) && child.name === 'blockquote' ? child.children : child,
  );
  const url = forum && /^\d+\/\d+$/.test(`${topic}/${post}`) ? `${forum}/t/${topic}/${post}` : undefined;
  const who = asPhrases(convert(title?.children ?? [])).map((node) =>
    node.type === 'text' ? linkTo(url, node.value) : node,
  );
  return [{ type: 'blockquote', children: [...asBlocks(who), ...asBlocks(convert(said))] }];
}

/** The author wrote an address; the preview is another site's text. Only quoted lines of code are the point of it. */
function onebox(element: Element, { base, convert }: Conversion): Content[] | undefined {
  const inside = within(element);
  const { attribs } = element;
  const written = attribs['data-onebox-src'] ?? inside.find(({ name }) => name === 'a')?.attribs.href;
  const url =
    safeAddress(written, base) ??
    (attribs['data-youtube-id'] &&
      `https://www.youtube.com/watch?v=${encodeURIComponent(attribs['data-youtube-id'])}`);
  if (!url) return undefined;
  const heading = inside.find(({ name }) => /^h[1-6]$/.test(name));
  const title = cleanLine(
    heading ? textOf(heading) : (attribs['data-youtube-title'] ?? attribs['data-video-title']),
  );
  const listing = inside.find(({ name }) => name === 'pre');
  return [...asBlocks([linkTo(url, title ?? url)]), ...convert(listing ? [listing] : [])];
}
