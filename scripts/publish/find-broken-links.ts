import { parseFragment, snippetIn } from '../../src/core/addresses/fragment.ts';
import { decoded } from '../../src/core/addresses/page-address.ts';
import { fileOfAddress } from '../lib/site-files.ts';

export interface PageFacts {
  ids: Set<string>;
  /** Each distinct link within the site, as written. */
  urls: string[];
  indexable: boolean;
}

/** Stands for the site's own host while links are resolved. */
const ORIGIN = 'https://site.invalid';

/** One message for each internal link whose file or anchor does not exist. */
export function findBrokenLinks(pages: Map<string, PageFacts>, files: Set<string>): string[] {
  const broken: string[] = [];
  for (const [file, { urls }] of pages) {
    for (const url of urls) {
      const target = targetOf(url, file);
      if (!target) continue;
      const { file: targetFile, anchor } = target;
      if (!files.has(targetFile)) broken.push(`${file}: links to ${url}, which does not exist.`);
      else if (anchor && !pages.get(targetFile)?.ids.has(anchor))
        broken.push(`${file}: links to ${url}, which has no such anchor.`);
    }
  }
  return broken;
}

type Target = { file: string; anchor: string } | undefined;

/** Most links are root addresses, which many pages share and which mean the same on each. */
const rootTargets = new Map<string, Target>();

/** Where a link on the page `from` leads, if that is on this site. */
export function targetOf(url: string, from: string): Target {
  if (!url.startsWith('/')) return resolveLink(url, from);
  // The key is a copy, because a substring would keep its whole page in memory.
  if (!rootTargets.has(url)) rootTargets.set(structuredClone(url), resolveLink(url, from));
  return rootTargets.get(url);
}

function resolveLink(url: string, from: string): Target {
  const target = URL.parse(url, ORIGIN + from);
  if (target?.origin !== ORIGIN) return undefined;
  return { file: fileOfAddress(decoded(target.pathname)), anchor: idIn(target.hash) };
}

/** A line range needs its block; a snippet for the Explain page needs nothing. */
const idIn = (hash: string) => (snippetIn(hash) === undefined ? parseFragment(decoded(hash)).anchor : '');
