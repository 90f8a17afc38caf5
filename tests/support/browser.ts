import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { test as base, inject } from 'vitest';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { launchOptions } from '../../tools/find-browser.ts';

export const launch = () => chromium.launch(launchOptions(inject('browser')));

const withFixtures = base.extend({
  /* eslint-disable no-empty-pattern -- Vitest reads a fixture's needs from this pattern. */
  browser: [
    async ({}, use) => {
      const browser = await launch();
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  /** The starter site, served: its `url`, its `dir` and its exported `threads`. */
  site: [
    async ({}, use) => {
      const { dir, export: exportFile } = inject('starter');
      const { url, close } = await serveSite(dir, 0);
      await use({ url, dir, threads: JSON.parse(readFileSync(exportFile, 'utf8')).threads });
      close();
    },
    { scope: 'file' },
  ],
  /* eslint-enable no-empty-pattern */
  /** Opens a page in a fresh profile, with Playwright's context options. */
  async open({ browser }, use) {
    const contexts = [];
    await use(async (url, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const page = await context.newPage();
      if (url) await page.goto(url);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** A test with a `browser`, the starter `site` and `open`. Skipped on a machine with no browser. */
export const test = withFixtures.skipIf(!inject('browser'));

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** One line for each accessibility violation on the page as it stands. */
export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((tags) => window.axe.run({ runOnly: tags }), WCAG_22_AA);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}
