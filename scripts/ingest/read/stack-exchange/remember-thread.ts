import type { ThreadCopy } from '../../../../src/core/model.ts';
import type { Cache } from '../../../lib/cache/index.ts';
import type { Answer, Question } from './records.ts';
import { type Place, toThread } from './to-thread.ts';

/** `toThread`, through the cache. What a thread lacks is kept with it, and said on every run. */
export function rememberThread(
  question: Question,
  answers: Answer[],
  { file, site, shortfalls }: Place,
  cache: Cache,
): ThreadCopy | undefined {
  const { thread, lacks } = cache.namespace('questions')([question, answers, file, site], () => {
    const lacks: [kind: string, which: string][] = [];
    const recorder: Place['shortfalls'] = { add: (...lack) => void lacks.push(lack) };
    return { thread: toThread(question, answers, { file, site, shortfalls: recorder }), lacks };
  });
  for (const lack of lacks) shortfalls.add(...lack);
  return thread;
}
