import {
  POST_CHAIN,
  THREAD_CHAIN,
} from '../../../scripts/ingest/restore/structure/boundaries/boundary-chain.ts';
import { CODE_CHAIN } from '../../../scripts/ingest/restore/structure/code/code-chain.ts';
import type { StructureWeights } from '../../../scripts/ingest/restore/structure/models.ts';
import type { LabelledPage } from '../labelled-pages.ts';
import { codeExamples, postExamples, threadExamples } from './examples.ts';
import { fitter } from './fitter.ts';

/** Returns a function that fits all three chains to some of these pages. */
export function structureFitter(pages: LabelledPage[]) {
  const code = fitter(CODE_CHAIN, pages.flatMap(codeExamples), { penalty: 1, fewestFiles: 4 });
  const posts = fitter(POST_CHAIN, pages.flatMap(postExamples), { penalty: 4, fewestFiles: 6 });
  const threads = fitter(THREAD_CHAIN, pages.flatMap(threadExamples), { penalty: 3, fewestFiles: 6 });
  return (chosen: LabelledPage[]): StructureWeights => {
    const files = new Set(chosen.map(({ file }) => file));
    return { code: code(files), posts: posts(files), threads: threads(files) };
  };
}
