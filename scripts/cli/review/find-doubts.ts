import { isContent, type Layout, type Line } from '../../ingest/shared/layout.ts';

/** One automatic decision that an editor should look at. */
export interface Doubt {
  layout: Layout;
  line: Line;
  about: 'role' | 'starts';
  confidence: number;
}

/** Above this, a decision is right too often to be worth an editor's time. */
const SURE = 0.9;

/** The inferred decisions that may be wrong, least certain first. */
export function findDoubts(layouts: Layout[]): Doubt[] {
  return layouts
    .flatMap((layout) =>
      layout.lines
        .filter(isContent)
        .flatMap((line) =>
          (['starts', 'role'] as const)
            .filter((about) => line[about].from === 'inferred' && line[about].confidence < SURE)
            .map((about) => ({ layout, line, about, confidence: line[about].confidence })),
        ),
    )
    .sort((a, b) => a.confidence - b.confidence);
}

export function describeDecision({ line, about }: Doubt): string {
  if (about === 'role') return `is ${line.role.value}`;
  return { thread: 'starts a thread', post: 'starts a post', nothing: 'continues its post' }[
    line.starts.value
  ];
}
