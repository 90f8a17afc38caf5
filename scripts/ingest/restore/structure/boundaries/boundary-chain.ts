import { machineOf, type Chain, type Grammar } from '../crf/chain.ts';
import type { Passage } from './passages.ts';

const LABELS = ['question goes on', 'answer goes on', 'first answer', 'later answer', 'thread'];
export const ANSWER_LABELS = ['first answer', 'later answer'];

/** `voice` features tell asker from answerer. `gap` features judge the place above a passage. */
export type Group = 'voice' | 'gap';

const KINDS = [
  { name: 'code', size: 1 },
  { name: 'short line', size: 1 },
  { name: 'line', size: 2 },
  { name: 'long line', size: 3 },
];
/** Posts of this size and more are alike in how likely they are to end. */
const FULL_SIZE = 8;

export function kindOf({ code, length }: Passage): number {
  if (code) return 0;
  return length < 80 ? 1 : length < 240 ? 2 : 3;
}

interface State {
  post: 'none' | 'question' | 'first answer' | 'later answer';
  size: number;
  hasCode: boolean;
}

const ending = ({ post, size, hasCode }: State) => {
  const role = post === 'question' ? post : 'answer';
  return [`${role} ends at size ${size}`, `${role} ends ${hasCode ? 'with' : 'without'} code`];
};

/** A thread is a question and then answers. With `manyThreads`, another may follow. */
const grammar = (manyThreads: boolean): Grammar<State> => ({
  start: { post: 'none', size: 0, hasCode: false },
  kinds: KINDS.length,
  move(state, kind, label) {
    const { name, size } = KINDS[kind]!;
    const code = name === 'code';
    const open = (post: State['post'], transitions: string[]) => ({
      to: { post, size, hasCode: code },
      transitions,
    });
    if (state.post === 'none') return label === 'question goes on' ? open('question', []) : undefined;
    const asking = state.post === 'question';
    if (label === (asking ? 'question goes on' : 'answer goes on'))
      return {
        to: {
          post: state.post,
          size: Math.min(state.size + size, FULL_SIZE),
          hasCode: state.hasCode || code,
        },
        transitions: [`${name} in ${state.post} ${state.hasCode ? 'with' : 'without'} code`],
      };
    const transitions = [...ending(state), `${label} after ${state.post}`];
    if (label === 'first answer' && asking) return open(label, transitions);
    if (label === 'later answer' && !asking) return open(label, transitions);
    return label === 'thread' && manyThreads && !asking ? open('question', transitions) : undefined;
  },
  end: (state) => [...ending(state), `end after ${state.post}`],
});

const VOICE = [['question goes on', 'thread']];

/** Finds the answers in one thread. */
export const POST_CHAIN: Chain<Group> = {
  labels: LABELS,
  columns: { voice: VOICE, gap: [ANSWER_LABELS, ['first answer'], ['later answer']] },
  machine: machineOf(grammar(false), LABELS),
};

/** Finds the threads in a run of text. It follows the posts too, since only an answer can end a thread. */
export const THREAD_CHAIN: Chain<Group> = {
  labels: LABELS,
  columns: { voice: VOICE, gap: [[...ANSWER_LABELS, 'thread'], ['first answer'], ['thread']] },
  machine: machineOf(grammar(true), LABELS),
};

export const USUAL_COUNT = 'usual number of threads';

/** The thread chain, also counting threads, so that a run with the usual number earns `USUAL_COUNT`. */
export function countingChain(usual: number): Chain<Group> {
  const { start, kinds, move, end } = grammar(true);
  const counting: Grammar<{ state: State; threads: number }> = {
    start: { state: start, threads: 1 },
    kinds,
    move({ state, threads }, kind, label) {
      const next = move(state, kind, label);
      const count = Math.min(threads + Number(label === 'thread'), usual + 1);
      return next && { to: { state: next.to, threads: count }, transitions: next.transitions };
    },
    end: ({ state, threads }) => [...end(state), ...(threads === usual ? [USUAL_COUNT] : [])],
  };
  return { ...THREAD_CHAIN, machine: machineOf(counting, LABELS) };
}
