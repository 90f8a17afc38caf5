import { userFolder } from './cli.ts';
import { findBrowser } from '../../tools/find-browser.ts';

const NO_BROWSER = 'No Chromium was found. Install one, or set CHROME_PATH.';

/** Finds a browser, and builds the starter site once for all of tests/browser/. */
export default async function setUpBrowser({ provide }) {
  const browser = await findBrowser();
  provide('browser', browser);
  if (!browser) {
    if (process.env.REQUIRE_BROWSER) throw new Error(NO_BROWSER);
    return () =>
      console.warn(`\nLeft out: tests/browser/ (pages, search, accessibility, page weight). ${NO_BROWSER}`);
  }
  const folder = userFolder();
  await folder.must('build', '--json', 'threads.json');
  provide('starter', { dir: folder.path('dist'), export: folder.path('threads.json') });
  return folder.remove;
}
