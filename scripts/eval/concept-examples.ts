import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Thread } from '../../src/model.ts';
import { loadGuides } from '../guides.ts';
import type { Layout, Line, Role } from '../ingest/layout.ts';
import { assembleThreads } from '../ingest/restore/assemble.ts';
import { type Candidate, candidatesIn } from '../ingest/tag/candidates.ts';
import { EvidenceIndex } from '../ingest/tag/evidence-index.ts';
import { validate } from '../problems.ts';
import { requirePath } from './labelled-pages.ts';

const labelsSchema = z.object({
  file: z.string(),
  shape: z.enum(['titled', 'untitled', 'forum', 'article']),
  threads: z.array(
    z.object({
      title_line: z.number().nullable(),
      first: z.number(),
      last: z.number(),
      posts: z.array(z.number()),
      core: z.array(z.string()),
      fair: z.array(z.string()),
    }),
  ),
  code: z.array(z.tuple([z.number(), z.number()])),
  chrome: z.array(z.number()),
});
type Labels = z.infer<typeof labelsSchema>;

/** A labelled thread: `core` concepts must be tagged, and `fair` ones may be. */
export interface ConceptExample {
  file: string;
  line: number;
  candidates: Candidate[];
  core: string[];
  fair: string[];
}

/** Threads are cut where the labels say, so that a fault in splitting does not count against tagging. */
export function conceptExamples(folder: string): ConceptExample[] {
  const index = new EvidenceIndex(loadGuides().concepts);
  const labelsFolder = requirePath(join(folder, 'labels'));
  const names = readdirSync(labelsFolder).filter((name) => name.endsWith('.json'));
  return names.sort().flatMap((name) => {
    const path = join(labelsFolder, name);
    const labels = validate(labelsSchema, JSON.parse(readFileSync(path, 'utf8')), path);
    const texts = readFileSync(requirePath(join(folder, 'corpus', labels.file)), 'utf8').split('\n');
    return labels.threads.flatMap((labelled) =>
      assembleThreads(layoutOf(labelled, labels, texts)).map(({ origin, ...copy }) => {
        const thread: Thread = { ...copy, id: '', aliases: [], origins: [origin], concepts: [] };
        const { first: line, core, fair } = labelled;
        return { file: labels.file, line, candidates: candidatesIn(thread, index), core, fair };
      }),
    );
  });
}

function layoutOf(thread: Labels['threads'][number], labels: Labels, texts: string[]): Layout {
  const { file, shape, code, chrome } = labels;
  const start = thread.title_line ?? thread.first;
  const given = <T>(value: T) => ({ value, from: 'source' as const, confidence: 1 });
  const roleOf = (text: string, number: number): Role => {
    if (number === thread.title_line) return 'title';
    if (!text.trim()) return 'blank';
    if (number < thread.first || chrome.includes(number)) return 'furniture';
    return code.some(([from, to]) => from <= number && number <= to) ? 'code' : 'prose';
  };
  const lines = texts.slice(start - 1, thread.last).map((text, at): Line => {
    const number = start + at;
    const starts = at === 0 ? 'thread' : thread.posts.indexOf(number) > 0 ? 'post' : 'nothing';
    return { number, text, role: given(roleOf(text, number)), starts: given(starts) };
  });
  return { file, shape, lines };
}
