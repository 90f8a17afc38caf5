// Each part of `npm run bench` measures in a folder of its own, and gives its verdicts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { inPackage } from '../../../scripts/lib/paths.ts';
import { count } from '../../../src/core/wording.ts';
import type { Cost } from './measure.ts';
import { hashesOf, ourBuild } from './our-build.ts';
import { atMost, showCost, showSteps, verdict } from './report.ts';
import { writeScrapedFiles } from './scraped-files.ts';
import { starlightBuild } from './starlight.ts';

const [SMALL, LARGE] = [1000, 10_000];
/** Splitting a scrape is guesswork, so a few threads may be cut in two or run together. */
const COUNT_TOLERANCE = 0.01;

/** The machine's speed drifts, so runs are compared in pairs, and the median of the pairs counts. */
const PAIRS = 3;
const median = (figures: number[]) => figures.toSorted((a, b) => a - b)[figures.length >> 1]!;

async function cold(folder: string, dump: string): Promise<void> {
  const pairs: [Cost, Cost][] = [];
  for (let run = 0; run < PAIRS; run++) {
    const ours = await ourBuild(join(folder, `${run}`), dump, { cold: true });
    if (run === 0) showSteps({ cold: ours });
    showCost(`Ours, ${count(ours.threads.length, 'thread')}`, ours);
    const theirs = await starlightBuild(ours);
    showCost('Starlight', theirs);
    pairs.push([ours, theirs]);
  }
  const share = (of: keyof Cost) => median(pairs.map(([ours, theirs]) => ours[of] / theirs[of]));
  atMost('Cold build, share of Starlight’s time', share('seconds'), 1);
  atMost('Cold build, share of Starlight’s memory', share('megabytes'), 0.75);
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
  const text = readFileSync(join(source, file), 'utf8');
  const edited = text.replace(endOfPost, ' This also works with a newer compiler.$&');
  const shares: number[] = [];
  const sites = { cold: [] as unknown[], rebuilt: [] as unknown[] };
  // The runs make the edit and undo it in turn, so each rebuild should give the site of the next cold build.
  for (let run = 0; run < PAIRS; run++) {
    const first = await ourBuild(`${source}-build${run}`, source, { cold: true });
    sites.cold.push(hashesOf(first));
    writeFileSync(join(source, file), run % 2 ? text : edited);
    const again = await ourBuild(`${source}-build${run}`, source, { cold: false });
    sites.rebuilt.push(hashesOf(again));
    if (run === 0) showSteps({ [`cold, ${name}`]: first, rebuild: again });
    showCost('Cold', first);
    showCost('Rebuild', again);
    shares.push(again.seconds / first.seconds);
  }
  if (isDeepStrictEqual(sites.cold[0], sites.cold[1]))
    throw new Error(`The edit to ${file} changed no page.`);
  atMost(`Rebuild of ${name}, share of a cold build`, median(shares), 0.5);
  const isIdentical = sites.rebuilt.every((site, run) => isDeepStrictEqual(site, sites.cold[(run + 1) % 2]));
  verdict(isIdentical, `Rebuild of ${name}, identical to a cold build`);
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
  atMost('10,000 threads, GB of memory', large.megabytes / 1000, 4);
}

async function filter(): Promise<void> {
  const { status } = spawnSync(process.execPath, [inPackage('tools/bench/large-dump.ts')], {
    stdio: 'inherit',
  });
  verdict(status === 0, 'Filtering a 1 GB Posts.xml, under 300 MB');
}

export const PARTS = { cold, rebuild, scale, filter };
