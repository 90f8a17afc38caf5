import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const launchOptions = (executablePath: string) => ({
  executablePath,
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
});

/**
 * The path of a Chromium that starts on this machine, if there is one. A `light` one is the packaged headless shell,
 * which opens a page for a third of the work, but knows nothing of installing a site as an app.
 */
export async function findBrowser({ light = false } = {}) {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (await starts(chosen)) return chosen;
    throw new Error(`CHROME_PATH is ${chosen}, but no browser starts from there.`);
  }
  if (light) return (await packagedBrowser()) ?? installedBrowser();
  return (await installedBrowser()) ?? packagedBrowser();
}

async function installedBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  for (const path of [...onPath, ...USUAL_PLACES].filter(existsSync)) if (await starts(path)) return path;
}

async function packagedBrowser() {
  if (process.platform !== 'linux') return undefined;
  const { default: packaged } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  return (await starts(path)) ? path : undefined;
}

async function starts(path: string) {
  try {
    await (await chromium.launch(launchOptions(path))).close();
    return true;
  } catch {
    return false;
  }
}
