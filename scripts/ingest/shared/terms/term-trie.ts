import { isWord } from './tokenize.ts';

const ANY_WORD = '?';

export interface Match<Value> {
  value: Value;
  /** Token positions; `end` is exclusive. */
  start: number;
  end: number;
}

/** Finds every known run of tokens in one pass, however many runs it knows. */
export class TermTrie<Value> {
  private readonly next = new Map<string, TermTrie<Value>>();
  private anyWord: TermTrie<Value> | undefined;
  private readonly values: Value[] = [];

  add([token, ...rest]: readonly string[], value: Value): void {
    if (token === undefined) this.values.push(value);
    else if (token === ANY_WORD) (this.anyWord ??= new TermTrie()).add(rest, value);
    else {
      const child = this.next.get(token) ?? new TermTrie<Value>();
      this.next.set(token, child);
      child.add(rest, value);
    }
  }

  /** In order of `start`. */
  findAll(tokens: readonly string[]): Match<Value>[] {
    const found: Match<Value>[] = [];
    const startsAnywhere = this.anyWord !== undefined || this.values.length > 0;
    for (let start = 0; start < tokens.length; start++) {
      if (startsAnywhere) this.walk(tokens, start, start, found);
      else this.next.get(tokens[start]!)?.walk(tokens, start, start + 1, found);
    }
    return found;
  }

  private walk(tokens: readonly string[], start: number, end: number, found: Match<Value>[]): void {
    for (const value of this.values) found.push({ value, start, end });
    const token = tokens[end];
    if (token === undefined) return;
    this.next.get(token)?.walk(tokens, start, end + 1, found);
    if (this.anyWord && isWord(token)) this.anyWord.walk(tokens, start, end + 1, found);
  }
}
