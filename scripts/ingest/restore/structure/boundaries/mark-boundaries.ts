import { inferred, type Line } from '../../../shared/layout.ts';
import type { Model } from '../crf/model.ts';
import { ANSWER_LABELS } from './boundary-chain.ts';
import { boundarySequence } from './boundary-sequence.ts';
import { passagesOf } from './passages.ts';

/** F1 is highest when a boundary is taken at about half the F1 that is reached. */
const LEAST_CHANCE = { thread: 0.36, post: 0.3 };
/** In passages. */
const RIVAL_REACH = { thread: 2, post: 1 };

export const passagesIn = (lines: Line[]) =>
  passagesOf(lines.map(({ text, role }) => ({ text, code: role.value === 'code' })));

/** Marks where threads start in a run of them, and returns the lines of each. */
export function markThreads(lines: Line[], model: Model): Line[][] {
  const passages = passagesIn(lines);
  const chances = model.decode(boundarySequence(passages))('thread');
  const chosen = chooseStarts(chances, LEAST_CHANCE.thread, RIVAL_REACH.thread);
  const starts = [0];
  for (const [step, { at }] of passages.entries()) {
    if (step === 0) continue;
    const chance = chances[step]!;
    lines[at]!.starts = chosen.has(step) ? inferred('thread', chance) : inferred('nothing', 1 - chance);
    if (chosen.has(step)) starts.push(at);
  }
  return starts.map((at, n) => lines.slice(at, starts[n + 1]));
}

/** Marks where the answers of one thread start. */
export function markAnswers(lines: Line[], model: Model): void {
  const passages = passagesIn(lines);
  const chances = model.decode(boundarySequence(passages))(...ANSWER_LABELS);
  const chosen = chooseStarts(chances, LEAST_CHANCE.post, RIVAL_REACH.post);
  for (const [step, { at }] of passages.entries()) {
    if (step === 0) continue;
    const line = lines[at]!;
    const noThread = line.starts.confidence;
    const chance = chances[step]!;
    line.starts = chosen.has(step)
      ? inferred('post', noThread * chance)
      : inferred('nothing', noThread * (1 - chance));
  }
}

/**
 * Chooses the steps whose chance reaches `least`. Two within `reach` of each other are rival places for one
 * boundary, unless both are likely.
 */
export function chooseStarts(chances: number[], least: number, reach: number): Set<number> {
  const chosen = new Set<number>();
  const candidates = [...chances.keys()].filter((at) => chances[at]! >= least);
  for (const at of candidates.sort((a, b) => chances[b]! - chances[a]!)) {
    let rivalled = false;
    for (let near = at - reach; near <= at + reach; near++)
      rivalled ||= chosen.has(near) && chances[near]! + chances[at]! < 1;
    if (!rivalled) chosen.add(at);
  }
  return chosen;
}
