import {
  POST_CHAIN,
  THREAD_CHAIN,
} from '../../../scripts/ingest/restore/structure/boundaries/boundary-chain.ts';
import { boundarySequence } from '../../../scripts/ingest/restore/structure/boundaries/boundary-sequence.ts';
import { passagesOf } from '../../../scripts/ingest/restore/structure/boundaries/passages.ts';
import {
  CODE_CHAIN,
  codeLabel,
  codeSequence,
} from '../../../scripts/ingest/restore/structure/code/code-chain.ts';
import { featuresOf } from '../../../scripts/ingest/restore/structure/code/line-features.ts';
import type { StructureWeights } from '../../../scripts/ingest/restore/structure/infer-with.ts';
import type { LabelledLine, LabelledPage } from '../labelled-pages.ts';
import type { Example } from './encode.ts';
import { fitter } from './fitter.ts';

function codeExamples({ file, set, threads }: LabelledPage): Example[] {
  return threads.map((lines) => ({
    file,
    weight: set.weight,
    sequence: codeSequence(lines.map(({ text }) => featuresOf(text))),
    labels: lines.map(({ code }, at) => codeLabel(lines[at - 1]?.code ?? false, code)),
  }));
}

/** Threads run together, with no titles or blank lines, as on an untitled page. */
function runOf({ file, set }: LabelledPage, threads: LabelledLine[][]): Example {
  const lines = threads.flatMap((thread) => {
    let post = -1;
    return thread.map((line, at) => ({
      ...line,
      apart: line.startsPost,
      post: (post += Number(line.startsPost || !at)),
    }));
  });
  const passages = passagesOf(lines);
  const labels = passages.map(({ at }) => {
    const { post, startsPost } = lines[at]!;
    if (!startsPost || at === 0) return post ? 'answer goes on' : 'question goes on';
    return ['thread', 'first answer'][post] ?? 'later answer';
  });
  return { file, weight: set.weight, sequence: boundarySequence(passages), labels };
}

/** Returns a function that fits all three chains to some of these pages. */
export function structureFitter(pages: LabelledPage[]) {
  const questions = pages.filter(({ shape }) => shape === 'titled' || shape === 'untitled');
  const singleThreads = questions.flatMap((page) => page.threads.map((thread) => runOf(page, [thread])));
  const wholePages = questions.map((page) => runOf(page, page.threads));
  const code = fitter(CODE_CHAIN, pages.flatMap(codeExamples), { penalty: 1, fewestFiles: 4 });
  const posts = fitter(POST_CHAIN, singleThreads, { penalty: 4, fewestFiles: 6 });
  const threads = fitter(THREAD_CHAIN, wholePages, { penalty: 3, fewestFiles: 6 });
  return (chosen: LabelledPage[]): StructureWeights => {
    const files = new Set(chosen.map(({ file }) => file));
    return { code: code(files), posts: posts(files), threads: threads(files) };
  };
}
