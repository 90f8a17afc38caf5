import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { styleText } from 'node:util';
import type { Filters } from '../../../src/core/search/candidates.ts';
import type { Segment } from '../../../src/core/search/excerpt.ts';
import { PAGE_KINDS } from '../../../src/core/search/records.ts';
import type { SearchResult } from '../../../src/core/search/result.ts';
import { factsOf, summaryOf } from '../../../src/core/search/wording.ts';
import { readMarker } from '../../lib/site-marker.ts';
import { UserError } from '../../lib/errors.ts';
import { openSiteSearch } from '../../publish/search/open-site-search.ts';
import { fileOfAddress } from '../../lib/site-files.ts';
import { printable, say } from '../../lib/terminal.ts';

export interface SearchFlags extends Filters {
  /** The built site. */
  dir: string;
  limit?: number;
  json?: boolean;
}

export async function searchCommand(words: string[], { dir, json, ...choices }: SearchFlags): Promise<void> {
  const mistyped = words.find((word) => /^--[a-z]\S*$/i.test(word));
  if (mistyped) throw new UserError(`There is no option ${mistyped}.`, '--help lists the options.');
  const query = words.join(' ');
  if (!query.trim() && !choices.concept) throw new UserError('There is nothing to search for.');
  const { address } = readMarker(dir);
  const { guides, search } = await openSiteSearch(dir);
  const slugs = guides.filter(({ kind }) => kind === 'concept').map(({ slug }) => slug);
  if (choices.concept && !slugs.includes(choices.concept)) {
    throw new UserError(`--concept ${choices.concept}: no such concept.`, `Choose from ${slugs.join(', ')}.`);
  }

  const answer = await search({ query, ...choices });
  const results = answer.results.map((result) => ({ ...result, url: addressOf(result.url, dir, address) }));
  if (json) return say(JSON.stringify({ version: 1, ...answer, results: results.map(inPlainText) }, null, 2));
  console.log(summaryOf(answer, (text) => styled('bold', text)).join(''));
  results.forEach(printResult);
  if (results.length === 0) say('Try other words, a symbol by itself, or the compiler’s message.');
}

/** The page at the site's public address if it has one, else on disk. */
function addressOf(url: string, siteDir: string, siteAddress: string | undefined): string {
  if (siteAddress) return new URL(`.${url}`, siteAddress).href;
  const [path = '', anchor] = url.split('#');
  return pathToFileURL(join(siteDir, fileOfAddress(path))).href + (anchor ? `#${anchor}` : '');
}

/** The only escape sequences printed are ours, and those on a terminal only. */
const styled = (style: Parameters<typeof styleText>[0], text: string) => styleText(style, printable(text));

function printResult(result: SearchResult, at: number): void {
  const { kind, title, excerpt, url } = result;
  const marked = (segments: Segment[], usual: 'bold' | 'none') =>
    segments.map(({ text, isMatch }) => styled(isMatch ? ['bold', 'underline'] : usual, text)).join('');
  const rank = `${at + 1}. `;
  const facts = kind === 'thread' ? factsOf(result) : PAGE_KINDS[kind].one;
  const lines = [
    marked(title, 'bold'),
    marked(excerpt, 'none'),
    facts && styled('dim', facts),
    styled('cyan', url),
  ];
  console.log(`\n${rank}${lines.filter(Boolean).join(`\n${' '.repeat(rank.length)}`)}`);
}

function inPlainText(result: SearchResult) {
  const plain = (segments: Segment[]) => segments.map(({ text }) => text).join('');
  return { ...result, title: plain(result.title), excerpt: plain(result.excerpt) };
}
