import { escapeUTF8 } from 'entities/escape';
import { NO_CACHE } from '../../scripts/lib/cache/index.ts';
import { loadCuration } from '../../scripts/ingest/curate/index.ts';
import { findFiles } from '../../scripts/ingest/read/find-files.ts';
import { readSources } from '../../scripts/ingest/read/index.ts';
import { withTitle } from '../../scripts/ingest/restore/assemble.ts';
import { scrapeRestorer } from '../../scripts/ingest/scrape-restorer.ts';
import { plainText } from '../../src/core/blocks.ts';
import { userFolder } from './cli.ts';

/** Reads `files` from a folder of their own, or only the one named by `source`. */
export async function readFiles(files, { source = '', ...options } = {}) {
  using folder = userFolder(files);
  const [warnings, notices] = [[], []];
  const into = (list) => (message) => list.push(message.replaceAll(`${folder.root}/`, ''));
  const context = {
    warn: into(warnings),
    inform: into(notices),
    filter: {},
    cache: NO_CACHE,
    restore: scrapeRestorer(loadCuration([]), NO_CACHE),
  };
  const threads = (await readSources(findFiles([folder.path(source)]), { ...context, ...options })).flat();
  return { threads: threads.map(withTitle), warnings, notices };
}

export const textsOf = (thread) => thread.posts.map(({ body }) => plainText(body));

const attribute = ([name, value]) => `${name}="${escapeUTF8(String(value)).replaceAll('\n', '&#xA;')}"`;

/** One table of a dump. Its first row is on line 3. */
export const table = (name, rows) =>
  [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<${name}>`,
    ...rows.map((row) => `  <row ${Object.entries(row).map(attribute).join(' ')} />`),
    `</${name}>`,
  ].join('\n');

export const questionRow = (Id, more = {}) => ({
  Id,
  PostTypeId: 1,
  Title: `Title ${Id}`,
  Body: `<p>Question ${Id}</p>`,
  Tags: '<scala>',
  Score: 0,
  ...more,
});

export const answerRow = (Id, ParentId, more = {}) => ({
  Id,
  PostTypeId: 2,
  ParentId,
  Body: `<p>Answer ${Id}</p>`,
  Score: 0,
  ...more,
});
