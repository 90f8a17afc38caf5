import { isCaretLine } from '../../../../../../src/scala/transcript.ts';
import { leadingWord } from './line-shape.ts';
import { pad } from './pad.ts';
import { type LineToken, type ScannedLine, scanLines } from './scan-lines.ts';
import { Scope } from './scope.ts';

export const SCALA_WIDTH = 2;

interface Bracket {
  scope: Scope;
  /** The level of the line that opened it, and so of the line that closes it. */
  base: number;
  /** Whether it holds the condition of an `if`, `for` or `while`. */
  isCondition: boolean;
  /** For a bracket that is never closed: the leading word of its line. */
  unclosedAfter?: string;
}

/** Indents Scala, and any language whose blocks are in braces. */
export function indentBraces(
  lines: string[],
  { width, isScala }: { width: number; isScala: boolean },
): string[] {
  const scanned = scanLines(lines);
  const walker = new BracketWalker(isScala);
  const levels: number[] = [];
  let comments: number[] = [];
  for (const [row, line] of scanned.entries()) {
    if (isCaretLine(line.text)) continue;
    if (line.tokens.length === 0) {
      levels[row] = walker.scope.bodyLevel;
      comments.push(row);
      continue;
    }
    const level = (levels[row] = walker.read(line));
    // A comment stands with the line below it, unless that line ends the comment's block.
    if (line.tokens[0]?.kind !== 'close') for (const comment of comments) levels[comment] = level;
    comments = [];
  }
  return scanned.map(({ text, inside }, row) => {
    if (inside === 'string') return text;
    return pad(inside === 'comment' && text.startsWith('*') ? ` ${text}` : text, levels[row] ?? 0, width);
  });
}

class BracketWalker {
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
  read({ tokens, inside }: ScannedLine): number {
    const level = inside === 'string' ? this.scope.headLevel : this.place(tokens);
    const word = leadingWord(tokens);
    let base =
      /^(?:extends|with|implements|throws|permits|:)$/.test(word) && tokens.at(-1)?.text === '{'
        ? this.scope.headLevel
        : level;
    let closesCondition = false;
    for (const [index, token] of tokens.entries()) {
      closesCondition = false;
      if (token.kind === 'close' && token.paired) {
        const bracket = this.close();
        base = Math.min(base, bracket?.base ?? base);
        closesCondition = bracket?.isCondition ?? false;
      } else if (
        token.kind === 'open' &&
        (token.paired || token.text === '{' || index === tokens.length - 1)
      ) {
        this.brackets.push({
          scope: new Scope(this.generatorLevel(tokens, index, level) ?? base + 1, this.isScala),
          base,
          isCondition: this.opensCondition(tokens, index),
          unclosedAfter: token.paired ? undefined : word,
        });
      } else if (token.text === 'else' && index > 0) this.scope.noticeElse();
      else this.scope.notice(token.text, base);
    }
    this.scope.finish(tokens, closesCondition);
    return level;
  }

  private place(tokens: LineToken[]): number {
    const [first] = tokens;
    if (first?.kind === 'close') {
      if (first.paired) this.dropUnclosed();
      return this.brackets.at(-1)?.base ?? 0;
    }
    // A second `def` after one whose brace never closes is its sibling: the snippet was cut short.
    const word = leadingWord(tokens);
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

  private close(): Bracket | undefined {
    this.dropUnclosed();
    return this.brackets.pop();
  }

  private dropUnclosed(): void {
    while (this.brackets.at(-1)?.unclosedAfter !== undefined) this.brackets.pop();
  }
}
