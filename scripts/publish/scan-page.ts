import { Parser } from 'htmlparser2';

export interface PageLink {
  url: string;
  /** Where the attribute's value starts in the HTML. */
  offset: number;
}

export interface ScannedPage {
  ids: Set<string>;
  links: PageLink[];
  /** False for a page that asks search engines to pass over it. */
  indexable: boolean;
}

const LINK_ATTRIBUTES = new Set(['href', 'src', 'action']);

export function scanPage(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], indexable: true };
  const parser = new Parser({
    onattribute(name, value, quote) {
      if (name === 'id') page.ids.add(value);
      if (LINK_ATTRIBUTES.has(name)) {
        page.links.push({ url: value, offset: html.indexOf(quote ?? '=', parser.startIndex) + 1 });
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
