import { endsUnfinished, isResult, leadingWord, startsAsContinuation } from './line-shape.ts';
import type { LineToken } from './scan-lines.ts';

/** Lines that belong together with no brackets around them. */
interface Region {
  kind: 'template' | 'extension' | 'block' | 'cases' | 'case-body' | 'generators';
  level: number;
  /** A block that has had its result takes no further statement. */
  complete?: boolean;
}

/** What the end of a line asks of the next. */
type Expectation = Region['kind'] | 'body' | 'operand';

const PARTNER_OF: Record<string, string> = {
  else: 'if',
  then: 'if',
  catch: 'try',
  finally: 'try',
  yield: 'for',
  do: 'for',
};
const OPENS_TEMPLATE = /^(?:class|object|trait|enum|given|package)$/;
/** Real code never nests this deep without brackets; the limit keeps odd input linear. */
const MOST_REMEMBERED = 30;

/** The inside of one pair of brackets, or the top level. It knows the level of each line that stands directly in it. */
export class Scope {
  /** The level of the line on which the current expression began. */
  private head: number;
  private expected?: Expectation;
  private regions: Region[] = [];
  /** The `if`, `try` and `for` that a later line may continue. */
  private partners: { word: string; level: number; regions: number }[] = [];
  /** The leading word of the current statement. */
  word = '';
  private level: number;
  private isScala: boolean;

  constructor(level: number, isScala: boolean) {
    this.level = level;
    this.isScala = isScala;
    // Until a line starts here, the expression is the one on the line of the opening bracket.
    this.head = Math.max(level - 1, 0);
  }

  /** The level at which one more statement would stand. */
  get bodyLevel(): number {
    return this.regions.at(-1)?.level ?? this.level;
  }

  /** The level of a line's first clause, for a bracket that opens after `extends` or `throws`. */
  get headLevel(): number {
    return this.head;
  }

  place(tokens: LineToken[]): number {
    const { expected } = this;
    const word = leadingWord(tokens);
    this.expected = undefined;
    if (
      tokens[0]?.text === '{' &&
      this.word !== '' &&
      expected !== 'case-body' &&
      (expected || !this.isScala)
    )
      return this.head;
    if (expected === 'operand' || (!expected && startsAsContinuation(tokens))) return this.head + 1;
    const continued = this.levelOfPartner(word);
    // `for (x <- xs)` hangs its `yield` like any other body.
    if (continued !== undefined)
      return (this.head = continued + Number(word === 'yield' && expected === 'body'));

    if (expected === 'body' && word !== 'case') {
      // One expression needs no region, but a definition cannot be all that there is.
      if (
        this.isScala &&
        !isResult(tokens) &&
        /^(?:va[lr]|import|given|def)$/.test(word) &&
        !(word === 'def' && this.word !== 'def')
      )
        this.open('block', this.head + 1);
      this.head++;
    } else {
      if (expected && expected !== 'body') this.open(expected, this.head + 1);
      if (expected === 'body') this.open('cases', this.head + 1);
      if (!expected || word === 'case') this.closeRegionsBefore(word, tokens);
      this.head = this.bodyLevel;
      const region = this.regions.at(-1);
      if (region?.kind === 'block') region.complete = isResult(tokens);
    }
    this.word = word;
    return this.head;
  }

  /** Takes note of an `if`, `try` or `for` that stands directly in this scope. */
  notice(word: string, level: number): void {
    if (!/^(?:if|try|for)$/.test(word)) return;
    this.partners.push({ word, level, regions: this.regions.length });
    if (this.partners.length > MOST_REMEMBERED) this.partners.shift();
  }

  /** An `else` in the middle of a line uses up its `if`. */
  noticeElse(): void {
    if (this.partners.at(-1)?.word === 'if') this.partners.pop();
  }

  /** Reads the end of a line. `closesCondition` is true after the `)` of `if (...)`, `for (...)` or `while (...)`. */
  finish(tokens: LineToken[], closesCondition: boolean): void {
    const last = tokens.at(-1)?.text ?? '';
    const isArrow = /^(?:=>|⇒|->)$/.test(last);
    const startedHere = this.word !== '';
    if (this.word === 'case' && (isArrow || last === ':'))
      this.expected = this.isScala || last === ':' ? 'case-body' : 'body';
    // In `{ x =>` the bracket has indented the body already; after `{`, a line `x =>` indents all the rest.
    else if (isArrow && !startedHere) this.expected = undefined;
    else if (isArrow && this.level > 0 && tokens.length <= 2) this.expected = 'case-body';
    else if (this.isScala && /^(?::|with)$/.test(last) && OPENS_TEMPLATE.test(this.word))
      this.expected = 'template';
    else if (this.isScala && this.word === 'extension' && last === ')') this.expected = 'extension';
    else if (this.isScala && /^(?:match|catch)$/.test(last)) this.expected = 'body';
    else if (this.isScala && last === 'for') this.expected = 'generators';
    else if (closesCondition || isArrow || /^(?:=|:|else|then|do|yield|try|finally)$/.test(last))
      this.expected = 'body';
    else if (endsUnfinished(tokens)) this.expected = 'operand';
  }

  private open(kind: Region['kind'], level: number): void {
    if (this.regions.length < MOST_REMEMBERED) this.regions.push({ kind, level });
  }

  private levelOfPartner(word: string): number | undefined {
    if (!Object.hasOwn(PARTNER_OF, word) || (!this.isScala && /^(?:do|yield|then)$/.test(word)))
      return undefined;
    const index = this.partners.findLastIndex((partner) => partner.word === PARTNER_OF[word]);
    const partner = this.partners[index];
    if (!partner) return undefined;
    this.partners.length = /^(?:then|catch)$/.test(word) ? index + 1 : index;
    this.regions.length = Math.min(this.regions.length, partner.regions);
    return partner.level;
  }

  private closeRegionsBefore(word: string, tokens: LineToken[]): void {
    if (word === 'end' && tokens.length === 2) {
      const name = tokens[1]?.text ?? '';
      if (/^[A-Z]|^extension$/.test(name))
        while (/^(?:block|cases|case-body)$/.test(this.regions.at(-1)?.kind ?? '')) this.regions.pop();
      else if (this.regions.at(-1)?.kind === 'case-body') this.regions.pop();
      if (/^[A-Z]/.test(name) || this.regions.at(-1)?.kind !== 'template') this.regions.pop();
      return;
    }
    while (this.endsBefore(word, tokens)) this.regions.pop();
  }

  private endsBefore(word: string, tokens: LineToken[]): boolean {
    const region = this.regions.at(-1);
    const isTopLevel =
      (OPENS_TEMPLATE.test(word) && word !== 'given') || word === 'extension' || tokens[1]?.text === 'main';
    switch (region?.kind) {
      case 'template':
        return (
          isTopLevel || word === 'import' || !/^(?:def|va[lr]|type|case|given|@|require|self)$/.test(word)
        );
      case 'extension':
        return word !== 'def' && word !== '@';
      case 'block':
        return isTopLevel || word === 'case' || region.complete === true;
      case 'cases':
        return word !== 'case';
      case 'case-body':
        // With no brace to end it, the last case of a `match` ends at the next member.
        return (
          word === 'case' ||
          (this.regions.at(-2)?.kind === 'cases' && (isTopLevel || word === 'def' || word === 'end'))
        );
      case 'generators':
        return isTopLevel || word === 'def';
      default:
        return false;
    }
  }
}
