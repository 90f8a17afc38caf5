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

/** The path of a Chromium that starts on this machine, if there is one. */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (await starts(chosen)) return chosen;
    throw new Error(`CHROME_PATH is ${chosen}, but no browser starts from there.`);
  }
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  for (const path of [...onPath, ...USUAL_PLACES].filter(existsSync)) if (await starts(path)) return path;
  return packagedBrowser();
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
