import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as pagefind from 'pagefind';
import { indexWord } from '../../../src/core/search/index-word.ts';

export interface WeighedPage {
  url: string;
  /** From `toHtml`. */
  html: string;
}

/** A language with no stemmer: terms arrive stemmed. */
const LANGUAGE = 'unknown';
/** Few distinct weights compress well. Pagefind's greatest is 10. */
const LEVELS = [10, 7, 5, 3.5, 2.5, 1.75, 1.25, 0.875, 0.625, 0.375, 0.25, 0.125];
/** A sixth of Pagefind's default, since a query reads one chunk for each of its terms. */
const CHUNK_SIZE = '3000';
/** Pages sent ahead, so that Pagefind indexes while we weigh. */
const PAGES_IN_FLIGHT = 128;

/** Writes Pagefind's own files to `folder`, and gives the id that it chose for each address. */
export async function runPagefind(
  pages: Iterable<WeighedPage>,
  folder: string,
): Promise<Map<string, string>> {
  process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE = CHUNK_SIZE;
  try {
    const { index } = checked(await pagefind.createIndex({ forceLanguage: LANGUAGE, maxFragments: 1 }));
    if (!index) throw new Error('Pagefind made no index.');
    const sent: Promise<{ errors: string[] }>[] = [];
    for (const { url, html } of pages) {
      sent.push(index.addHTMLFile({ url, content: html }));
      if (sent.length >= PAGES_IN_FLIGHT)
        (await Promise.all(sent.splice(0, PAGES_IN_FLIGHT / 2))).forEach(checked);
    }
    (await Promise.all(sent)).forEach(checked);
    checked(await index.writeFiles({ outputPath: folder }));
  } finally {
    await pagefind.close();
  }
  return readIds(join(folder, 'fragment'));
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length) throw new Error(`Pagefind failed: ${response.errors.join('; ')}`);
  return response;
}

/** Each term once, at its weight: only HTML can give Pagefind weights. Index words are plain letters. */
export function toHtml(weights: Map<string, number>): string {
  const levels = LEVELS.map((level) => ({ level, words: [] as string[] }));
  for (const [key, weight] of weights) {
    const nearest = levels.find(({ level }) => weight >= level * 0.85) ?? levels.at(-1);
    nearest?.words.push(indexWord(key));
  }
  const groups = levels
    .filter(({ words }) => words.length)
    .map(({ level, words }) => `<span data-pagefind-weight="${level}">${words.join(' ')} </span>`);
  return `<html><body>${groups.join('')}</body></html>`;
}

function readIds(folder: string): Map<string, string> {
  const ids = new Map<string, string>();
  for (const name of readdirSync(folder)) {
    const text = gunzipSync(readFileSync(join(folder, name))).toString();
    const content = JSON.parse(text.slice(text.indexOf('{'))) as
      { url: string } | Record<string, { url: string }>;
    // A site of one page has a lone fragment instead of a group.
    const group = typeof content.url === 'string' ? { [name.replace(/\..*/, '')]: content } : content;
    for (const [id, { url }] of Object.entries(group as Record<string, { url: string }>)) ids.set(url, id);
  }
  return ids;
}
