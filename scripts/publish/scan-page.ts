import { Parser } from 'htmlparser2';

export interface PageLink {
  url: string;
  /** Where it starts in the HTML. */
  offset: number;
  /** If the HTML has it with a base in place of its first slash, that base's length. */
  baseLength?: number;
}

export interface ScannedPage {
  ids: Set<string>;
  links: PageLink[];
  /** False for a page that asks search engines to pass over it. */
  indexable: boolean;
}

const LINK_ATTRIBUTES = new Set(['href', 'src', 'srcset', 'action']);

export function scanPage(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], indexable: true };
  const parser = new Parser({
    onattribute(name, value, quote) {
      if (name === 'id') page.ids.add(value);
      if (!LINK_ATTRIBUTES.has(name)) return;
      let offset = html.indexOf(quote ?? '=', parser.startIndex) + 1;
      if (name !== 'srcset') return void page.links.push({ url: value, offset });
      // `/a.webp 1x, /b.webp 2x`. Only root addresses are ours, and they need no decoding.
      for (const [url] of value.matchAll(/(?<=^|, )\/[^\s,]+/g)) {
        offset = html.indexOf(url, offset);
        page.links.push({ url, offset });
        offset += url.length;
      }
    },
    onopentag(name, attributes) {
      if (name === 'meta' && attributes.name === 'robots')
        page.indexable = !attributes.content?.includes('noindex');
    },
  });
  parser.end(html);
  return page;
}
