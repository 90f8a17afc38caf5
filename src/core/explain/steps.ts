// A REPL session is rewritten input by input, and shown as one listing for each pass.
import type { Desugared, PassName } from '../scala/desugar/index.ts';
import type { Problem, Step } from './explanation.ts';

type Rewritten = Desugared & { code: string };

const HEADINGS: Record<PassName, Pick<Step, 'title' | 'concept'>> = {
  placeholders: { title: 'Placeholders as functions', concept: 'placeholder-syntax' },
  for: { title: 'The for as method calls', concept: 'for-comprehensions' },
  calls: { title: 'Operators as method calls', concept: 'infix-notation' },
};

/** The blank line keeps one input from continuing another. */
export const joinInputs = (codes: string[]) => codes.map((code) => code.replace(/^\n+/, '')).join('\n\n');

export function stepsOf(inputs: Rewritten[]): Step[] {
  let codes = inputs.map(({ code }) => code);
  return Object.entries(HEADINGS).flatMap(([name, heading]) => {
    const changes = inputs.map(({ steps }) => steps.find(({ pass }) => pass === name));
    if (!changes.some(Boolean)) return [];
    codes = codes.map((code, index) => changes[index]?.code ?? code);
    const notes = new Set(changes.flatMap((change) => change?.notes ?? []));
    return { ...heading, code: joinInputs(codes), notes: [...notes] };
  });
}

export const withheldIn = (inputs: Rewritten[]): Problem[] =>
  [...new Set(inputs.flatMap(({ stoppedAt }) => stoppedAt ?? []))].map((pass) => ({
    message: `The code parses, but this page could not rewrite all of it safely. It stopped at “${HEADINGS[pass].title}”.`,
  }));
