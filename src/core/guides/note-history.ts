import type { NoteData } from './note-schema.ts';

/** In the order in which they befall a feature. */
const EVENTS = ['changed', 'deprecated', 'removed'] as const;

/** `deprecated in Scala 2.12, removed in 2.13`. */
export function describeHistory(history: NoteData['history']): string {
  return EVENTS.filter((event) => history[event])
    .map((event, index) => `${event} in ${index === 0 ? 'Scala ' : ''}${history[event]}`)
    .join(', ');
}

/** What no longer compiles comes before what only warns. */
export function gravestFirst(a: NoteData, b: NoteData): number {
  const gravity = ({ history }: NoteData) => (history.removed ? 2 : history.changed ? 1 : 0);
  return gravity(b) - gravity(a);
}
