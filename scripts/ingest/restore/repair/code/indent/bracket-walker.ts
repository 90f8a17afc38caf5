import { leadingWord } from './line-shape.ts';
import type { LineToken, ScannedLine } from '../../../../shared/code/scan-lines.ts';
import { Scope } from './scope.ts';

export const SCALA_WIDTH = 2;
/** A line that goes on with the header above it, so that its `{` belongs to that header. */
const HEADER_CLAUSE = /^(?:extends|with|implements|throws|permits|[:(])$/;
/** In `def f = // and so on...` the comment stands for the body. */
const ELIDED_BODY = /= ?\/\/[^=]*\.\.\.$/;

interface Bracket {
  scope: Scope;
  /** The level of the line that opened it, and so of the line that closes it. */
  base: number;
  /** Whether it holds the condition of an `if`, `for` or `while`. */
  isCondition: boolean;
  /** For a bracket that is never closed: the leading word of its line. */
  unclosedAfter?: string;
}

/** Follows the brackets of a snippet line by line, with one scope for each that is open. */
export class BracketWalker {
  private brackets: Bracket[] = [];
  private top: Scope;
  private isScala: boolean;

  constructor(isScala: boolean) {
    this.isScala = isScala;
    this.top = new Scope(0, isScala);
  }

  get scope(): Scope {
    return this.brackets.at(-1)?.scope ?? this.top;
  }

  /** Returns the line's level. */
  read({ text, tokens, inside }: ScannedLine): number {
    const word = leadingWord(tokens);
    const level = inside === 'string' ? this.scope.head : this.place(tokens, word);
    const endsHeader = HEADER_CLAUSE.test(word) && tokens.at(-1)?.text === '{';
    const lastStray = tokens.findLastIndex(({ kind, paired }) => kind === 'close' && !paired);
    let base = level;
    let closesCondition = false;
    for (const [index, token] of tokens.entries()) {
      const isLast = index === tokens.length - 1;
      closesCondition = false;
      if (token.kind === 'close' && token.paired) {
        this.dropUnclosed();
        const bracket = this.brackets.pop();
        base = Math.min(base, bracket?.base ?? base);
        closesCondition = bracket?.isCondition ?? false;
      } else if (token.kind === 'open') {
        // An unclosed bracket within a line is a slip, as in `map { x => x )`.
        if (!token.paired && !isLast && (token.text !== '{' || index < lastStray)) continue;
        if (isLast && endsHeader) base = Math.min(base, this.scope.head);
        this.brackets.push({
          scope: new Scope(this.generatorLevel(tokens, index, level) ?? base + 1, this.isScala),
          base,
          isCondition: this.opensCondition(tokens, index),
          unclosedAfter: token.paired ? undefined : word,
        });
      } else this.scope.notice(token.text, base, index === 0);
    }
    this.scope.finish(ELIDED_BODY.test(text) ? [] : tokens, closesCondition);
    return level;
  }

  private place(tokens: LineToken[], word: string): number {
    const [first] = tokens;
    if (first?.kind === 'close') {
      if (first.paired) this.dropUnclosed();
      return this.brackets.at(-1)?.base ?? 0;
    }
    // A second `def` after one whose brace never closes is its sibling: the snippet was cut short.
    if (this.brackets.at(-1)?.unclosedAfter === word) this.brackets.pop();
    return this.scope.place(tokens);
  }

  /** Where a `for` has its first generator on its own line, the others line up under that one. */
  private generatorLevel(tokens: LineToken[], index: number, level: number): number | undefined {
    const [first, generator] = [tokens[0], tokens[index + 1]];
    if (!this.isScala || tokens[index - 1]?.text !== 'for' || !first || !generator) return undefined;
    return level + (generator.start - first.start) / SCALA_WIDTH;
  }

  private opensCondition(tokens: LineToken[], index: number): boolean {
    const keyword = tokens[index - 1]?.text ?? '';
    // Neither `} while (more)` nor a guard among generators has a body.
    if (keyword === 'while') return tokens[index - 2]?.text !== '}';
    if (keyword === 'if')
      return tokens[index]?.text === '(' && !(this.isScala && this.brackets.at(-1)?.isCondition);
    return keyword === 'for' || (keyword === 'foreach' && index === 1 && !this.isScala);
  }

  private dropUnclosed(): void {
    while (this.brackets.at(-1)?.unclosedAfter !== undefined) this.brackets.pop();
  }
}
