// Times search from keystroke to results, and weighs a first query on a large site.
// usage: npm run bench:search [-- SOURCE...]
import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { startRun } from '../../scripts/integration/run.ts';
import { build } from '../../scripts/integration/run-astro.ts';
import { UserError } from '../../scripts/lib/errors.ts';
import { writeIndex } from '../../scripts/publish/search/index.ts';
import { guidePages, threadPage } from '../../scripts/publish/search/pages.ts';
import { serveSite } from '../../scripts/cli/serve-site.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { routes } from '../../src/core/routes.ts';
import { count, shorten } from '../../src/core/wording.ts';
import { findBrowser, launchOptions } from '../find-browser.ts';
import { firstQueryDownload } from './search-download.ts';
import { timeKeystrokes } from './search-keystrokes.ts';
import { QUERIES } from './search-queries.ts';
import { syntheticThreads } from './search-synthetic.ts';

const LARGE_SITE = 10_000;
const BUDGET = { p95: 50, gzipped: 300 };

function judge(what: string, figure: number, budget: number, unit: string): void {
  say(`${what}: ${figure} ${unit}, ${figure > budget ? 'over' : 'within'} the budget of ${budget} ${unit}\n`);
  if (figure > budget) process.exitCode = 1;
}

async function reportKeystrokes(browser: Browser, url: string): Promise<void> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(new URL(routes.search('scala'), url).href);
  await page.waitForSelector('[data-search-result]');
  const pass = async () => {
    const times = await timeKeystrokes(page, QUERIES);
    const at = (share: number) => Math.round(times[Math.ceil(share * times.length) - 1] ?? NaN);
    return { keystrokes: times.length, p50: at(0.5), p95: at(0.95), slowest: at(1) };
  };
  const [fetching, loaded] = [await pass(), await pass()];
  await page.close();
  console.table({ 'fetching chunks (ms)': fetching, 'once loaded (ms)': loaded });
  judge('Keystroke to results, p95 once loaded', loaded.p95, BUDGET.p95, 'ms');
}

async function reportDownloads(browser: Browser, url: string, siteDir: string): Promise<void> {
  const rows = [];
  for (const query of QUERIES) {
    rows.push({ query: shorten(query, 50), ...(await firstQueryDownload(browser, url, siteDir, query)) });
  }
  console.table(rows);
  judge('Largest first query', Math.max(...rows.map(({ gzipped }) => gzipped)), BUDGET.gzipped, 'kB');
}

await reportingErrors(async () => {
  const executable = await findBrowser();
  if (!executable) throw new UserError('No Chromium was found.', 'Install one, or set CHROME_PATH.');
  const sources = process.argv.slice(2);

  await using cleanUp = new AsyncDisposableStack();
  const out = cleanUp.use(mkdtempDisposableSync(join(tmpdir(), 'scala-answers-bench-'))).path;
  await build({ sources, out, isPreview: true });
  const { url } = cleanUp.adopt(await serveSite(out, 0), ({ close }) => close());
  const browser = cleanUp.use(await chromium.launch(launchOptions(executable)));
  await reportKeystrokes(browser, url);

  // Search needs no page but its own, so the large site's are not rendered.
  say(`Indexing ${count(LARGE_SITE, 'synthetic thread')}`);
  const { guides, ingest } = startRun({ sources });
  const threads = syntheticThreads((await ingest()).threads, LARGE_SITE);
  await writeIndex(
    [...guidePages(guides), ...threads.map((thread) => threadPage(thread.id, () => thread))],
    out,
  );
  await reportDownloads(browser, url, out);
});
