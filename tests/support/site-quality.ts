import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fileOfAddress } from '../../scripts/lib/site-files.ts';

/** One page of each kind, and a thread for each kind of thread and of code block. */
export function samplePages({ threads }) {
  const traits = (thread) => [
    thread.kind,
    ...thread.posts.flatMap(({ blocks }) => blocks.map(({ lang }) => lang)),
  ];
  const examples = new Map(
    threads.flatMap((thread) => traits(thread).map((trait) => [trait, `q/${thread.id}/`])),
  );
  return [
    '',
    'about/',
    'concepts/',
    'concepts/folds/',
    'errors/',
    'errors/missing-argument-list/',
    'explain/',
    'lists/',
    'lists/underscore/',
    'lists/underscore/handout/',
    'symbols/',
    'symbols/underscore/',
    'threads/',
    'search/',
    'offline/',
    '404.html',
    ...new Set(examples.values()),
  ];
}

/** Gzipped bytes of the median thread page and of everything that a first visit to it loads. */
export async function medianThreadWeight({ url, dir, threads }, page) {
  const weigh = (path) => gzipSync(readFileSync(join(dir, fileOfAddress(path)))).length;
  const paths = threads.map(({ id }) => `/q/${id}/`).sort((a, b) => weigh(a) - weigh(b));
  const loaded = new Set(['/icon.svg']);
  page.context().on('request', (request) => loaded.add(new URL(request.url()).pathname));
  await page.goto(url + paths[paths.length >> 1].slice(1), { waitUntil: 'networkidle' });
  return [...loaded].reduce((sum, path) => sum + weigh(path), 0);
}
