import type { Warn } from '../../lib/errors.ts';

/** A message names this many of a kind, and counts the rest. */
const NAMED = 10;

/** Gathers what a file lacks, so that it is all said in one message. */
export class Shortfalls {
  readonly #path: string;
  readonly #kinds = new Map<string, { named: string[]; total: number }>();

  constructor(path: string) {
    this.#path = path;
  }

  get isEmpty(): boolean {
    return this.#kinds.size === 0;
  }

  /** `kind` reads on into a list: "questions left out for having no body", and `which` is "17". */
  add(kind: string, which: string): void {
    const found = this.#kinds.get(kind) ?? { named: [], total: 0 };
    if (found.total++ < NAMED) found.named.push(which);
    this.#kinds.set(kind, found);
  }

  report(warn: Warn): void {
    const parts = [...this.#kinds].map(
      ([kind, { named, total }]) =>
        `${kind}: ${named.join(', ')}${total > NAMED ? ` and ${total - NAMED} more` : ''}`,
    );
    if (parts.length > 0) warn(`${this.#path}: ${parts.join('; ')}.`);
  }
}
