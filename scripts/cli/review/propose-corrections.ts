import { type Correction, idOfLines, marksOf } from '../../ingest/curate/index.ts';
import { isContent, type Layout, type Line, threadsOf } from '../../ingest/shared/layout.ts';
import type { Doubt } from './find-doubts.ts';

export type Fields = Omit<Correction, 'version'>;

export interface Proposal {
  /** Completes "If the line…". */
  when: string;
  correction: Fields;
}

type Start = Line['starts']['value'];

const STARTS: Record<Start, string> = {
  nothing: 'continues the post above',
  post: 'starts a post',
  thread: 'starts a thread',
};

/** A correction for each other way in which the decision could have gone. */
export function proposeCorrections({ layout, line, about }: Doubt): Proposal[] {
  if (about === 'role') {
    const role = line.role.value === 'code' ? 'prose' : 'code';
    const thread = threadHolding(layout, line);
    const mark = marksOf(thread).get(line) ?? '';
    return [{ when: `is ${role}`, correction: { thread: idOfLines(thread), [role]: [mark] } }];
  }
  // Where threads have titles, nothing else starts one.
  const starts: Start[] = layout.shape === 'untitled' ? ['nothing', 'post', 'thread'] : ['nothing', 'post'];
  return starts
    .filter((value) => value !== line.starts.value)
    .map((value) => {
      const changed = { ...line, starts: { ...line.starts, value } };
      const lines = layout.lines.map((other) => (other === line ? changed : other));
      return { when: STARTS[value], correction: boundariesOf(threadHolding({ ...layout, lines }, changed)) };
    });
}

/** The correction that fixes a thread's end and its answers where they now stand. */
export function boundariesOf(thread: Line[]): Fields {
  const marks = marksOf(thread);
  const content = thread.filter(isContent);
  const last = content.at(-1);
  return {
    thread: idOfLines(thread),
    through: last && marks.get(last),
    answers: content.slice(1).flatMap((line) => (line.starts.value === 'post' && marks.get(line)) || []),
  };
}

/** A thread has one file of corrections, so a new one must keep what the old one said. */
export function mergeCorrections(earlier: Fields | undefined, later: Fields): Fields {
  const both = (role: 'code' | 'prose') => {
    const ranges = [...(earlier?.[role] ?? []), ...(later[role] ?? [])];
    return ranges.length > 0 ? ranges : undefined;
  };
  return { ...earlier, ...later, code: both('code'), prose: both('prose') };
}

const threadHolding = (layout: Layout, line: Line) =>
  threadsOf(layout).find((thread) => thread.includes(line)) ?? layout.lines;
