import { boundarySequence } from '../../../scripts/ingest/restore/structure/boundaries/boundary-sequence.ts';
import { passagesOf } from '../../../scripts/ingest/restore/structure/boundaries/passages.ts';
import { codeLabel, codeSequence } from '../../../scripts/ingest/restore/structure/code/code-chain.ts';
import { featuresOf } from '../../../scripts/ingest/restore/structure/code/line-features.ts';
import type { LabelledLine, LabelledPage } from '../labelled-pages.ts';
import type { Example } from './encode.ts';

const isQuestionPage = ({ shape }: LabelledPage) => shape === 'titled' || shape === 'untitled';

export function codeExamples({ file, set, threads }: LabelledPage): Example[] {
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

export const postExamples = (page: LabelledPage): Example[] =>
  isQuestionPage(page) ? page.threads.map((thread) => runOf(page, [thread])) : [];

export const threadExamples = (page: LabelledPage): Example[] =>
  isQuestionPage(page) ? [runOf(page, page.threads)] : [];
