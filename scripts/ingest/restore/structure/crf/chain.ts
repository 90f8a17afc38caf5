// A chain is a conditional random field: it labels each step of a sequence, judging all steps together.

/** Records a feature of the current step, such as `note('first word', 'thanks')`. */
export type Note = (feature: string, value: string | number | boolean, amount?: number) => void;

/** What a chain remembers from step to step, and which labels may follow. */
export interface Grammar<State> {
  start: State;
  /** How many kinds of step there are. */
  kinds: number;
  /** `transitions` name the weights that this move earns. No move means that the label is impossible here. */
  move(state: State, kind: number, label: string): { to: State; transitions: string[] } | undefined;
  /** The transitions of a sequence that ends in this state. */
  end(state: State): string[];
}

export interface Move {
  from: number;
  to: number;
  label: number;
  transitions: string[];
}

/** A grammar with its states numbered; 0 is the start. */
export interface Machine {
  states: number;
  labels: number;
  /** By kind of step. */
  moves: Move[][];
  /** By state. */
  ends: string[][];
}

export interface Chain<Group extends string = string> {
  labels: readonly string[];
  /** A feature has one weight for each column of its group, and that weight counts for the column's labels. */
  columns: Record<Group, string[][]>;
  machine: Machine;
}

export interface Sequence<Group extends string = string> {
  kinds: number[];
  describe(step: number, notes: Record<Group, Note>): void;
}

export interface Weights {
  transitions: Record<string, number>;
  /** Group, then feature, then value: one weight per column. */
  features: Record<string, Record<string, Record<string, number[]>>>;
}

export function machineOf<State>(grammar: Grammar<State>, labels: readonly string[]): Machine {
  const states = [grammar.start];
  const numbers = new Map([[JSON.stringify(grammar.start), 0]]);
  const moves = Array.from({ length: grammar.kinds }, (): Move[] => []);
  for (const [from, state] of states.entries())
    for (const [kind, ofKind] of moves.entries())
      for (const [label, name] of labels.entries()) {
        const move = grammar.move(state, kind, name);
        if (!move) continue;
        const key = JSON.stringify(move.to);
        const to = numbers.get(key) ?? states.push(move.to) - 1;
        numbers.set(key, to);
        ofKind.push({ from, to, label, transitions: move.transitions });
      }
  return { states: states.length, labels: labels.length, moves, ends: states.map(grammar.end) };
}

/** Which of the ascending `limits` a number has reached, so that a model can weigh each range freely. */
export const bucket = (value: number, limits: readonly number[]) =>
  limits.findLast((limit) => value >= limit) ?? 0;
