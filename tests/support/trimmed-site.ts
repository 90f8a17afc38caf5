// A browser takes seconds to save a whole site, so most tests of saving use a part of one.
import { readFileSync } from 'node:fs';
import { siteFiles } from '../../scripts/lib/site-files.ts';
import { addOfflineFiles } from '../../scripts/publish/offline/index.ts';
import { writeIndex } from '../../scripts/publish/search/index.ts';
import { userFolder } from './cli.ts';
import { searchThread } from './search-index.ts';

const GUIDE_OR_INDEX = /^\/(?:(?:concepts|symbols|errors)\/[^/]+|pagefind)\//;

/**
 * A copy of a built site, as a folder to remove after use, with only the given `guides`. Given `threads` of its export,
 * it keeps and indexes those. Otherwise it keeps them all, and its search finds none.
 */
export async function trimmedSite(dir, { threads, guides = [] } = {}) {
  const isKept = (file) =>
    file.startsWith('/q/')
      ? !threads || threads.some(({ id }) => file.startsWith(`/q/${id}/`))
      : !GUIDE_OR_INDEX.test(file) || guides.some((guide) => file.startsWith(guide));
  const files = siteFiles(dir).filter(isKept);
  const folder = userFolder(Object.fromEntries(files.map((file) => [file, readFileSync(dir + file)])));
  if (threads) {
    const home = readFileSync(folder.path('index.html'), 'utf8');
    folder.write({ 'index.html': home.replace(/\d+ threads/, `${threads.length} threads`) });
  }
  await writeIndex(threads?.map(searchPageOf) ?? [searchThread('none', 'None', [])], folder.root);
  await addOfflineFiles(folder.root);
  return folder;
}

function searchPageOf({ id, title, posts }) {
  const texts = posts.map(({ blocks }) => blocks.map(({ text }) => text).join('\n\n'));
  return searchThread(id, title, texts);
}
