// Finds where statements begin without parsing them, so that a broken one does not hide its neighbours.
import { wordSet } from '../../wording.ts';
import { type Mark, outermost } from './marks.ts';

const NEVER_FIRST = wordSet('. , else catch finally yield match with extends then forSome');
const NEVER_LAST = wordSet('. , ( [ else catch finally yield match with extends then try do new if throw');
const TAKES_CONDITION = wordSet('if for while');
const ENDS_STATEMENT = wordSet('??? > * ! ?');

/** Whether a statement cannot end with `last`: `a +`, `x =`. */
export const dangles = (last: Mark) =>
  last.kind === 'operator' ? !ENDS_STATEMENT.has(last.text) : NEVER_LAST.has(last.text);

/** Whether the line break between two marks ends a statement. */
function breaksBetween(last: Mark, next: Mark): boolean {
  if (!next.startsLine || NEVER_FIRST.has(next.text)) return false;
  if (next.followsBlankLine) return true;
  const leadsWithOperator = next.kind === 'operator' && !/^(?:@|\?\?\?|!)$/.test(next.text);
  return !dangles(last) && !leadsWithOperator && next.text !== '{';
}

/** Lines indented under a statement belong to it, as Scala 3 has it. */
export function splitStatements(marks: readonly Mark[]): Mark[][] {
  const starts: number[] = [];
  let first: Mark | undefined;
  let awaitsBody = false;
  for (const [index, mark] of outermost(marks)) {
    const last = marks[index - 1];
    const isUnder = first && mark.startsLine && mark.indent > first.indent;
    if (!last || last.text === ';' || (!awaitsBody && !isUnder && breaksBetween(last, mark))) {
      starts.push(index);
      first = mark;
    }
    awaitsBody = mark.reach !== undefined && TAKES_CONDITION.has(last?.text ?? '');
  }
  return starts.map((start, index) => marks.slice(start, starts[index + 1]));
}

const OPENS_BODY = wordSet('= => ⇒ : { match with then else do yield try catch finally');

/** The runs of statements inside a statement: what its braces hold, or what follows its first line. */
export function innerBodies(marks: readonly Mark[]): Mark[][] {
  for (const [index, mark] of outermost(marks)) {
    const last = marks[index - 1];
    if (!last || !mark.startsLine || mark.text === '{') continue;
    // Posts often give a result on the next line, after `=>`.
    const givesResult = mark.text === '=>' && marks[0]?.text !== '(';
    if (givesResult || OPENS_BODY.has(last.text) || breaksBetween(last, mark))
      return [marks.slice(0, index), marks.slice(index)];
  }
  const bodies: Mark[][] = [];
  for (let index = 0; index < marks.length; index++) {
    const { text, reach } = marks[index] as Mark;
    // The braces of `import a.{b => _}` hold no statements.
    if (text !== '{' || reach === undefined || marks[index - 1]?.text === '.') continue;
    bodies.push(marks.slice(index + 1, index + reach));
    index += reach;
  }
  return bodies;
}
