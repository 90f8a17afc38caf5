import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { test as base, inject } from 'vitest';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { launchOptions } from '../../tools/find-browser.ts';
import { courseSite, starterSite } from './shared-sites.ts';
import { trimmedSite } from './trimmed-site.ts';

const FEW_THREADS = ['b28d3m2r', 'hw5ns9mf', 'scya0hch', 'r73yqape', 'gds8xf9t'];

const perWorker = (fixture) => [fixture, { scope: 'worker' }];

async function serve(site, use) {
  const { url, close } = await serveSite(site.dir, 0);
  await use({ ...site, url });
  close();
}

async function serveTrimmed(site, ids, use) {
  const threads = site.threads.filter(({ id }) => ids.includes(id));
  using folder = await trimmedSite(site.dir, { threads, guides: ['/symbols/fold-left/'] });
  await serve({ dir: folder.root, threads }, use);
}

const withFixtures = base.extend({
  /* eslint-disable no-empty-pattern -- Vitest reads a fixture's needs from this pattern. */
  browser: perWorker(async ({}, use) => {
    await using browser = await chromium.launch(launchOptions(inject('browser')));
    await use(browser);
  }),
  /** The starter site, served: its `url`, its `dir` and its exported `threads`. */
  site: perWorker(async ({}, use) => serve(await starterSite(), use)),
  /** The same for a teacher's site. */
  course: perWorker(async ({}, use) => serve(await courseSite(), use)),
  /* eslint-enable no-empty-pattern */
  /** The starter site with a few threads, for tests that save it. */
  small: perWorker(({ site }, use) => serveTrimmed(site, FEW_THREADS, use)),
  /** The next release of `small`, which adds "How do I count how often each word occurs in a list?". */
  next: perWorker(({ site }, use) => serveTrimmed(site, [...FEW_THREADS, '9m2h9j05'], use)),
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

/** A test with the fixtures above. Skipped on a machine with no browser. */
export const test = withFixtures.skipIf(!inject('browser'));

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** One line for each accessibility violation on the page as it stands. */
export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((tags) => window.axe.run({ runOnly: tags }), WCAG_22_AA);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}
