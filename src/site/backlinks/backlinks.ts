export interface PageLink {
  href: string;
  text: string;
}

/** A page, and the addresses that it links to. */
export interface LinkingPage extends PageLink {
  targets: string[];
}

/** Makes a function that gives the pages that link to an address, each once, in the order of `pages`. */
export function indexBacklinks(pages: LinkingPage[]): (address: string) => PageLink[] {
  const sources = new Map<string, Map<string, PageLink>>();
  for (const { href, text, targets } of pages) {
    for (const target of targets) {
      const address = target.replace(/[?#][^]*/, '');
      if (address === href) continue;
      if (!sources.has(address)) sources.set(address, new Map());
      sources.get(address)?.set(href, { href, text });
    }
  }
  return (address) => [...(sources.get(address)?.values() ?? [])];
}
