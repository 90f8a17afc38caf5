// The built site's /catalogue.json. Other people's programs read it: add fields, and never change one.
import type { ThreadEntry } from '../../core/thread-entry.ts';
import { routes } from '../../core/routes.ts';
import type { SiteSettings } from '../settings.ts';

export const CATALOGUE_VERSION = 1;

export interface ListedGuide {
  kind: 'concept' | 'symbol' | 'error';
  slug: string;
  title: string;
  summary: string;
}

type Site = Pick<SiteSettings, 'title' | 'address' | 'base' | 'licence' | 'lists' | 'shortNames'>;

export type CatalogueFile = ReturnType<typeof catalogueFile>;

export function catalogueFile(
  { title, address, base, licence, lists, shortNames }: Site,
  threads: ThreadEntry[],
  guides: ListedGuide[],
) {
  /** Relative to the catalogue itself, when the site's address is unknown. */
  const urlOf = (route: string) => (address ?? './') + route.slice(1);
  return {
    version: CATALOGUE_VERSION,
    site: { title, address, base, licence },
    threads: threads.map(({ id, kind, title, sample, concepts, symbols, errors, posts }) => ({
      id,
      kind,
      title,
      sample,
      url: urlOf(routes.thread(id)),
      markdown: urlOf(routes.markdown(id)),
      embed: urlOf(routes.embed(id)),
      concepts,
      symbols: symbols.map(({ slug }) => slug),
      errors: errors.map(({ slug }) => slug),
      posts: posts.map(({ anchor, boundary, credit, code }) => ({
        anchor,
        url: urlOf(routes.thread(id, anchor)),
        boundary,
        credit,
        code,
      })),
    })),
    guides: guides.map(({ kind, slug, title, summary }) => ({
      kind,
      slug,
      title,
      summary,
      url: urlOf(routes[kind](slug)),
    })),
    lists: lists.map(({ slug, title }) => ({ slug, title, url: urlOf(routes.list(slug)) })),
    shortNames: shortNames.map(({ name, address }) => ({
      name,
      url: urlOf(routes.shortName(name)),
      to: urlOf(address),
    })),
  };
}
