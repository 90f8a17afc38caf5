import { endsUnfinished, leadingWord, startsAsContinuation } from './line-shape.ts';
import { OPENS_TEMPLATE, type RegionKind, Regions } from './regions.ts';
import type { LineToken } from '../../../../shared/code/scan-lines.ts';

/** What the end of a line asks of the next. `parameters` is a definition that may have another list of them. */
type Expectation = RegionKind | 'body' | 'operand' | 'parameters';

const PARTNER_OF = new Map(
  Object.entries({ else: 'if', then: 'if', catch: 'try', finally: 'try', yield: 'for', do: 'for' }),
);
/** An `else` is never this many `if`s away from its own; the limit keeps odd input linear. */
const MOST_PARTNERS = 30;

/** The inside of one pair of brackets, or the top level. It knows the level of each line that stands directly in it. */
export class Scope {
  /** The level of the line on which the current expression began. */
  head: number;
  /** The leading word of the current statement. */
  private word = '';
  private hasBody = false;
  private expected?: Expectation;
  private regions = new Regions();
  /** The `if`, `try` and `for` that a later line may continue. */
  private partners: { word: string; level: number; regions: number }[] = [];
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
    return this.awaitsCaseBody ? this.head + 1 : (this.regions.level ?? this.level);
  }

  get awaitsCaseBody(): boolean {
    return this.expected === 'case-body';
  }

  place(tokens: LineToken[]): number {
    const word = leadingWord(tokens);
    const expected = this.takeExpectation(word);
    const opensBody = expected ? expected !== 'case-body' : !this.isScala && this.word !== '';
    if (word === '{' && opensBody) return this.head;
    if (expected === 'operand' || expected === 'parameters') return this.head + 1;
    if (!expected && startsAsContinuation(tokens)) return this.head + 1;

    const partner = this.levelOfPartner(word);
    // `for (x <- xs)` hangs its `yield` like any other body.
    if (partner !== undefined) return (this.head = partner + Number(word === 'yield' && expected === 'body'));

    if (expected === 'body' && word !== 'case') {
      // One expression needs no region, but a definition cannot be all that there is.
      if (this.isScala && /^(?:va[lr]|import|given|def)$/.test(word))
        this.regions.enter('block', this.head + 1);
      this.head++;
    } else {
      if (expected) this.regions.enter(expected === 'body' ? 'cases' : expected, this.head + 1);
      if (!expected || word === 'case') this.regions.leaveBefore(word, tokens);
      this.head = this.bodyLevel;
      this.regions.add(tokens);
    }
    this.word = word;
    this.hasBody = false;
    return this.head;
  }

  /** Takes note of a token that stands directly in this scope, on a line at `level`. */
  notice(text: string, level: number, startsLine: boolean): void {
    if (text === '=') this.hasBody = true;
    // An `else` in the middle of a line uses up its `if`.
    if (text === 'else' && !startsLine && this.partners.at(-1)?.word === 'if') this.partners.pop();
    if (/^(?:if|try|for)$/.test(text)) this.partners.push({ word: text, level, regions: this.regions.depth });
    if (this.partners.length > MOST_PARTNERS) this.partners.shift();
  }

  /** Reads the end of a line. `closesCondition` is true after the `)` of `if (...)`, `for (...)` or `while (...)`. */
  finish(tokens: LineToken[], closesCondition: boolean): void {
    const last = tokens.at(-1)?.text ?? '';
    if (/^(?:=>|⇒|->)$/.test(last)) this.expected = this.afterArrow(tokens);
    else if (this.word === 'case' && last === ':') this.expected = 'case-body';
    else if (closesCondition) this.expected = 'body';
    else this.expected = (this.isScala ? this.afterScala(last) : undefined) ?? afterAnyLanguage(tokens);
  }

  private afterArrow(tokens: LineToken[]): Expectation | undefined {
    if (this.word === 'case') return this.isScala ? 'case-body' : 'body';
    // In `{ x =>` the bracket has indented the body already; below a `{`, a line `x =>` indents all the rest.
    if (this.word === '') return undefined;
    return this.isScala && this.level > 0 && tokens.length <= 2 ? 'case-body' : 'body';
  }

  private afterScala(last: string): Expectation | undefined {
    if (/^(?::|with)$/.test(last) && OPENS_TEMPLATE.test(this.word)) {
      if (this.word === 'given') return 'instance';
      return /^(?:object|package)$/.test(this.word) ? 'object' : 'template';
    }
    if (this.word === 'extension' && last === ')' && !this.hasBody) return 'extension';
    if (/^(?:def|class)$/.test(this.word) && /^[)\]]$/.test(last) && !this.hasBody) return 'parameters';
    if (/^(?:match|catch)$/.test(last)) return 'body';
    return last === 'for' ? 'generators' : undefined;
  }

  private takeExpectation(word: string): Expectation | undefined {
    const { expected } = this;
    this.expected = undefined;
    if (expected === 'parameters') return word === '(' ? expected : undefined;
    // The operator was postfix, as in `val addTwo = 2 +`.
    return expected === 'operand' && /^(?:va[lr]|def|import|println)$/.test(word) ? undefined : expected;
  }

  private levelOfPartner(word: string): number | undefined {
    if (!PARTNER_OF.has(word) || (!this.isScala && /^(?:do|yield|then)$/.test(word))) return undefined;
    const index = this.partners.findLastIndex((partner) => partner.word === PARTNER_OF.get(word));
    const partner = this.partners[index];
    if (!partner) return undefined;
    this.partners.length = /^(?:then|catch)$/.test(word) ? index + 1 : index;
    this.regions.returnTo(partner.regions);
    return partner.level;
  }
}

function afterAnyLanguage(tokens: LineToken[]): Expectation | undefined {
  if (/^(?:=|:|else|then|do|yield|try|finally)$/.test(tokens.at(-1)?.text ?? '')) return 'body';
  return endsUnfinished(tokens) ? 'operand' : undefined;
}
