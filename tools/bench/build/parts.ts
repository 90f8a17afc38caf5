// Each part of `npm run bench` measures in a folder of its own, and gives its verdicts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { inPackage } from '../../../scripts/lib/paths.ts';
import { count } from '../../../src/core/wording.ts';
import { hashesOf, ourBuild } from './our-build.ts';
import { atMost, showCost, showSteps, verdict } from './report.ts';
import { writeScrapedFiles } from './scraped-files.ts';
import { starlightBuild } from './starlight.ts';

const [SMALL, LARGE] = [1000, 10_000];
/** Splitting a scrape is guesswork, so a few threads may be cut in two or run together. */
const COUNT_TOLERANCE = 0.01;

async function cold(folder: string, dump: string): Promise<void> {
  const ours = await ourBuild(folder, dump, { cold: true });
  showSteps({ cold: ours });
  showCost(`Ours, ${count(ours.threads.length, 'thread')}`, ours);
  const theirs = await starlightBuild(ours);
  showCost('Starlight', theirs);
  atMost('Cold build, share of Starlight’s time', ours.seconds / theirs.seconds, 0.75);
  atMost('Cold build, share of Starlight’s memory', ours.megabytes / theirs.megabytes, 0.6);
}

async function rebuild(folder: string, dump: string): Promise<void> {
  const [copy, scraped] = [join(folder, 'dump'), join(folder, 'scraped')];
  mkdirSync(copy, { recursive: true });
  for (const name of readdirSync(dump)) writeFileSync(join(copy, name), readFileSync(join(dump, name)));
  await rebuildAfterEdit('the dump', copy, 'Posts.xml', /&lt;\/p&gt;(?=&#xA;")/);
  await writeScrapedFiles(scraped, SMALL);
  await rebuildAfterEdit('scraped files', scraped, 'page-0.txt', /(?=\n\nRelated)/);
}

async function rebuildAfterEdit(
  name: string,
  source: string,
  file: string,
  endOfPost: RegExp,
): Promise<void> {
  const first = await ourBuild(`${source}-build`, source, { cold: true });
  const before = hashesOf(first);
  const text = readFileSync(join(source, file), 'utf8');
  writeFileSync(join(source, file), text.replace(endOfPost, ' This also works with a newer compiler.$&'));
  const again = await ourBuild(`${source}-build`, source, { cold: false });
  const after = hashesOf(again);
  if (isDeepStrictEqual(before, after)) throw new Error(`The edit to ${file} changed no page.`);
  const afresh = await ourBuild(`${source}-check`, source, { cold: true });

  showSteps({ [`cold, ${name}`]: first, rebuild: again, 'cold, edited': afresh });
  atMost(
    `Rebuild of ${name}, share of a cold build`,
    again.seconds / Math.min(first.seconds, afresh.seconds),
    1 / 3,
  );
  verdict(isDeepStrictEqual(after, hashesOf(afresh)), `Rebuild of ${name}, identical to a cold build`);
}

async function scale(folder: string): Promise<void> {
  async function buildOf(amount: number) {
    const source = join(folder, `${amount}`);
    await writeScrapedFiles(source, amount);
    const built = await ourBuild(`${source}-build`, source, { cold: true });
    if (Math.abs(built.threads.length / amount - 1) > COUNT_TOLERANCE)
      throw new Error(`${count(amount, 'made-up thread')} gave ${built.threads.length} on the site.`);
    showCost(count(built.threads.length, 'thread'), built);
    return built;
  }
  const [small, large] = [await buildOf(SMALL), await buildOf(LARGE)];
  showSteps({ [count(SMALL, 'thread')]: small, [count(LARGE, 'thread')]: large });
  atMost('10,000 threads, times as long as 1,000', large.seconds / small.seconds, 12);
  atMost('10,000 threads, GB of memory', large.megabytes / 1000, 3);
}

async function filter(): Promise<void> {
  const { status } = spawnSync(process.execPath, [inPackage('tools/bench/large-dump.ts')], {
    stdio: 'inherit',
  });
  verdict(status === 0, 'Filtering a 1 GB Posts.xml, under 300 MB');
}

export const PARTS = { cold, rebuild, scale, filter };
