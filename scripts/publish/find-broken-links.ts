import { fileOfAddress } from './site-files.ts';

export interface PageFacts {
  ids: Set<string>;
  /** Each distinct link, as written. */
  urls: string[];
}

/** Stands for the site's own host while links are resolved. */
const ORIGIN = 'https://site.invalid';

/** One message for each internal link whose file or anchor does not exist. */
export function findBrokenLinks(pages: Map<string, PageFacts>, files: Set<string>): string[] {
  const broken: string[] = [];
  for (const [file, { urls }] of pages) {
    for (const url of urls) {
      const target = URL.parse(url, ORIGIN + file);
      if (target?.origin !== ORIGIN) continue;
      const targetFile = fileOfAddress(decoded(target.pathname));
      const anchor = decoded(target.hash.slice(1));
      if (!files.has(targetFile)) broken.push(`${file}: links to ${url}, which does not exist.`);
      else if (anchor && !pages.get(targetFile)?.ids.has(anchor))
        broken.push(`${file}: links to ${url}, which has no such anchor.`);
    }
  }
  return broken;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
