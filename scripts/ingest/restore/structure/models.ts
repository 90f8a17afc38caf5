import { countingChain, POST_CHAIN, THREAD_CHAIN, USUAL_COUNT } from './boundaries/boundary-chain.ts';
import type { Weights } from './crf/chain.ts';
import { Model } from './crf/model.ts';
import { CODE_CHAIN } from './code/code-chain.ts';

export type StructureWeights = Record<'code' | 'posts' | 'threads', Weights>;
export type Models = ReturnType<typeof modelsOf>;

/** A page lists five related threads. The log-odds favour that number and still yield to clear evidence. */
const RELATED = { threads: 5, logOdds: 5 };

export function modelsOf({ code, posts, threads }: StructureWeights) {
  return {
    code: new Model(CODE_CHAIN, code),
    posts: new Model(POST_CHAIN, posts),
    threads: new Model(THREAD_CHAIN, threads),
    relatedThreads: new Model(countingChain(RELATED.threads), {
      ...threads,
      transitions: { ...threads.transitions, [USUAL_COUNT]: RELATED.logOdds },
    }),
  };
}
