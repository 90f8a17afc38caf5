// Patterns over tokens, such as `def NAME […]? (…)* {`. Matching never backtracks.
import { LINE_BREAK, type TokenRun } from './token-run.ts';
import { tokenize } from './tokens.ts';

type Test = (token: TokenRun['tokens'][number]) => boolean;

const ENDINGS = new Set([LINE_BREAK, ',', ';', 'else']);
const CLASSES = new Map<string, Test>([
  ['NAME', ({ kind, text }) => kind === 'identifier' && text !== '_'],
  ['NUMBER', ({ kind }) => kind === 'number'],
  ['OPERATOR', ({ kind }) => kind === 'operator'],
  ['LINE', ({ text }) => text === LINE_BREAK],
  ['END', ({ kind, text }) => kind === 'close' || ENDINGS.has(text)],
]);
const GROUPS = new Set(['(…)', '[…]', '{…}']);

interface Step {
  /** The tokens that it accepts as written, and the classes of token. */
  texts: string[];
  tests: Test[];
  /** Whether it goes on to the partner of the bracket that it accepts. */
  isGroup: boolean;
  optional: boolean;
  repeats: boolean;
}

export type Pattern = Step[];

export function parsePattern(source: string): Pattern {
  return source.trim().split(/\s+/).map(parseStep);
}

function parseStep(word: string): Step {
  const suffix = /.[?*]$/.test(word) ? word.slice(-1) : '';
  const body = suffix ? word.slice(0, -1) : word;
  const isGroup = GROUPS.has(body);
  const choices = isGroup ? [body.charAt(0)] : body.split('|');
  return {
    texts: choices.filter((choice) => !CLASSES.has(choice)),
    tests: choices.flatMap((choice) => CLASSES.get(choice) ?? []),
    isGroup,
    optional: suffix !== '',
    repeats: suffix === '*',
  };
}

export const PATTERN_RULE =
  'must be single tokens with spaces between them, and the first cannot be optional';

export function isPattern(source: string): boolean {
  const steps = parsePattern(source);
  return (
    !steps[0]?.optional && steps.every(({ texts }) => texts.every((text) => tokenize(text).length === 1))
  );
}

/** The positions of each match's tokens. A group counts as its opening bracket. */
export function findMatches(pattern: Pattern, run: TokenRun): number[][] {
  const mayMatch = ({ optional, tests, texts }: Step) =>
    optional || tests.length > 0 || texts.some((text) => run.texts.has(text));
  if (!pattern.every(mayMatch)) return [];
  return run.tokens.map((_, start) => matchAt(pattern, run, start)).filter((match) => match !== undefined);
}

function matchAt(pattern: Pattern, run: TokenRun, start: number): number[] | undefined {
  const matched: number[] = [];
  let position = start;
  for (const step of pattern) {
    let last = lastAccepted(step, run, position);
    if (last === undefined && !step.optional) return undefined;
    while (last !== undefined) {
      matched.push(position);
      position = last + 1;
      last = step.repeats ? lastAccepted(step, run, position) : undefined;
    }
  }
  return matched;
}

function lastAccepted({ texts, tests, isGroup }: Step, { tokens, closers }: TokenRun, position: number) {
  const token = tokens[position];
  if (!token || !(texts.includes(token.text) || tests.some((test) => test(token)))) return undefined;
  return isGroup ? closers.get(position) : position;
}
