import { findBrowser } from '../../tools/find-browser.ts';

const NO_BROWSER = 'No Chromium was found. Install one, or set CHROME_PATH.';

export default async function setUpBrowser({ provide }) {
  const browser = await findBrowser({ light: true });
  provide('browser', browser);
  if (browser) return;
  if (process.env.REQUIRE_BROWSER) throw new Error(NO_BROWSER);
  return () =>
    console.warn(`\nLeft out: tests/browser/ (pages, search, accessibility, page weight). ${NO_BROWSER}`);
}
