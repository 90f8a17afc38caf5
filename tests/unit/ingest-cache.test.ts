import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test, vi } from 'vitest';
import { NO_CACHE, openCache } from '../../scripts/lib/cache/index.ts';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { printCorrection } from '../../scripts/ingest/curate/index.ts';
import { ingest } from '../../scripts/ingest/index.ts';
import { inPackage } from '../../scripts/lib/paths.ts';
import { userFolder } from '../support/cli.ts';
import { answerRow, questionRow, table } from '../support/exports.ts';

vi.mock('../../scripts/ingest/curate/report-unapplied.ts', async (original) => ({
  ...(await original()),
  curationFolders: () => [inPackage('curation/starter'), folder.path('curation')],
}));

const CITED = 'Why does my fold over a list run backwards';
const dump = ({ title = CITED, answer = 'Use <code>foldLeft</code>.' } = {}) =>
  table('posts', [
    questionRow(1, { Title: title, AnswerCount: 2 }),
    answerRow(2, 1, { Body: `<p>${answer}</p>` }),
    questionRow(3, { Body: `<p>I have read ${CITED}, and still my list is reversed.</p>` }),
    answerRow(4, 3, { Body: '' }),
  ]);
const scrapes = readdirSync(inPackage('starter'))
  .filter((name) => name.endsWith('.txt'))
  .slice(0, 2)
  .map((name) => [`in/${name}`, readFileSync(inPackage('starter', name), 'utf8')]);
const folder = userFolder({ ...Object.fromEntries(scrapes), 'in/Posts.xml': dump() });
afterAll(folder.remove);
let guides = loadGuides();

async function run(cache) {
  const messages = [];
  const note = (message) => messages.push(message);
  const ingested = await ingest([folder.path('in')], {
    guides,
    curation: true,
    cache,
    warn: note,
    inform: note,
  });
  return { ...ingested, messages };
}

/** Checks a run through the cache against one without, and counts what each namespace had to work out. */
async function rerun() {
  const cache = openCache(folder.path('cache'));
  const misses = {};
  const namespace = (name, shared) => {
    const remember = cache.namespace(name, shared);
    return (inputs, compute) => remember(inputs, () => ((misses[name] = (misses[name] ?? 0) + 1), compute()));
  };
  const [warm, cold] = [await run({ ...cache, namespace }), await run(NO_CACHE)];
  expect(JSON.stringify(warm)).toBe(JSON.stringify(cold));
  return { ...warm, misses };
}

test('a second run works nothing out again, and gives the same threads and warnings', async () => {
  await rerun();
  const { misses, messages } = await rerun();
  expect(misses).toEqual({});
  expect(messages.join()).toMatch(/answers left out for having no body: 4/);
  expect(messages.join()).toMatch(/questions that lack answers: 1/);
});

test('an edited answer costs its own thread only', async () => {
  await rerun();
  folder.write({ 'in/Posts.xml': dump({ answer: 'Call <code>reverse</code> afterwards.' }) });
  expect((await rerun()).misses).toEqual({ questions: 1, concepts: 1, citations: 1, links: 1, notes: 1 });
});

test('a changed title changes the links of the thread that cited it', async () => {
  const citations = ({ threads }) => threads.find(({ source }) => source?.id === '3').mentions.join();
  expect(citations(await rerun())).toContain('/q/');
  folder.write({ 'in/Posts.xml': dump({ title: 'What is the direction of folding' }) });
  const after = await rerun();
  expect(citations(after)).not.toContain('/q/');
  expect(after.misses.links).toBe(2);
});

test('a new correction restores its own file again, and what it misses is reported on every run', async () => {
  const { id } = (await rerun()).threads.find(({ source, origins }) => !source && origins.length === 1);
  folder.write({ 'curation/mine.yaml': printCorrection({ thread: id, title: 'Mine', answers: ['zzzzz'] }) });
  const { threads, misses } = await rerun();
  expect(threads.map(({ title }) => title)).toContain('Mine');
  expect(misses.scrapes).toBe(1);
  expect((await rerun()).messages.join()).toContain('zzzzz matches no line');
});

test('changed guides change what is tagged', async () => {
  expect((await rerun()).threads.flatMap(({ concepts }) => concepts)).toContain('lists');
  guides = {
    ...guides,
    concepts: guides.concepts.map((concept) => ({
      ...concept,
      evidence: { ...concept.evidence, phrases: [], code: [] },
    })),
  };
  expect((await rerun()).misses.concepts).toBeGreaterThan(2);
});
