// Finds where statements begin without parsing them, so that a broken one does not hide its neighbours.
import { wordSet } from '../../wording.ts';
import { type SyntaxToken, outermost } from './syntax-tokens.ts';

const NEVER_FIRST = wordSet('. , else catch finally yield match with extends then forSome');
const NEVER_LAST = wordSet('. , ( [ else catch finally yield match with extends then try do new if throw');
const TAKES_CONDITION = wordSet('if for while');
const ENDS_STATEMENT = wordSet('??? > * ! ?');

/** Whether a statement cannot end with `last`: `a +`, `x =`. */
export const dangles = (last: SyntaxToken) =>
  last.kind === 'operator' ? !ENDS_STATEMENT.has(last.text) : NEVER_LAST.has(last.text);

/** Whether the line break between two tokens ends a statement. */
function breaksBetween(last: SyntaxToken, next: SyntaxToken): boolean {
  if (!next.startsLine || NEVER_FIRST.has(next.text)) return false;
  if (next.followsBlankLine) return true;
  const leadsWithOperator = next.kind === 'operator' && !/^(?:@|\?\?\?|!)$/.test(next.text);
  return !dangles(last) && !leadsWithOperator && next.text !== '{';
}

/** Lines indented under a statement belong to it, as Scala 3 has it. */
export function splitStatements(tokens: readonly SyntaxToken[]): SyntaxToken[][] {
  const starts: number[] = [];
  let first: SyntaxToken | undefined;
  let awaitsBody = false;
  for (const [index, token] of outermost(tokens)) {
    const last = tokens[index - 1];
    const isUnder = first && token.startsLine && token.indent > first.indent;
    if (!last || last.text === ';' || (!awaitsBody && !isUnder && breaksBetween(last, token))) {
      starts.push(index);
      first = token;
    }
    awaitsBody = token.reach !== undefined && TAKES_CONDITION.has(last?.text ?? '');
  }
  return starts.map((start, index) => tokens.slice(start, starts[index + 1]));
}

const OPENS_BODY = wordSet('= => ⇒ : { match with then else do yield try catch finally');

/** The runs of statements inside a statement: what its braces hold, or what follows its first line. */
export function innerBodies(tokens: readonly SyntaxToken[]): SyntaxToken[][] {
  for (const [index, token] of outermost(tokens)) {
    const last = tokens[index - 1];
    if (!last || !token.startsLine || token.text === '{') continue;
    // Posts often give a result on the next line, after `=>`.
    const givesResult = token.text === '=>' && tokens[0]?.text !== '(';
    if (givesResult || OPENS_BODY.has(last.text) || breaksBetween(last, token))
      return [tokens.slice(0, index), tokens.slice(index)];
  }
  const bodies: SyntaxToken[][] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { text, reach } = tokens[index] as SyntaxToken;
    // The braces of `import a.{b => _}` hold no statements.
    if (text !== '{' || reach === undefined || tokens[index - 1]?.text === '.') continue;
    bodies.push(tokens.slice(index + 1, index + reach));
    index += reach;
  }
  return bodies;
}
