import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Thread } from '../../src/core/model.ts';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { type Layout, type Line, marked, type Role } from '../../scripts/ingest/shared/layout.ts';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { type Candidate, candidatesIn } from '../../scripts/ingest/tag/candidates.ts';
import { EvidenceIndex } from '../../scripts/ingest/tag/evidence-index.ts';
import { requirePath } from './labelled-pages.ts';
import { isLabelledCode, labelledThread, labelsSchema, readLabels } from './labels.ts';

const withConcepts = labelsSchema.extend({
  threads: z.array(
    labelledThread.extend({
      title_line: z.number().nullable(),
      core: z.array(z.string()),
      fair: z.array(z.string()),
    }),
  ),
});
type Labels = z.infer<typeof withConcepts>;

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
  return readLabels(requirePath(join(folder, 'labels')), withConcepts).flatMap((labels) => {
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
  const roleOf = (text: string, number: number): Role => {
    if (number === thread.title_line) return 'title';
    if (!text.trim()) return 'blank';
    if (number < thread.first || chrome.includes(number)) return 'furniture';
    return isLabelledCode(code, number) ? 'code' : 'prose';
  };
  const lines = texts.slice(start - 1, thread.last).map((text, at): Line => {
    const number = start + at;
    const starts = at === 0 ? 'thread' : thread.posts.indexOf(number) > 0 ? 'post' : 'nothing';
    return { number, text, role: marked(roleOf(text, number)), starts: marked(starts) };
  });
  return { file, shape, lines };
}
