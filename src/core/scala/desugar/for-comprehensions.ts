// The translation in section 6.19 of the Scala 2 specification. The notes say where Scala 3 departs from it.
import { child, type SyntaxNode, textOf } from '../syntax/tree.ts';
import { call, chain, type Parameter, patternFilter } from './for-calls.ts';
import { type Body, type Clause, readBody, readClauses } from './for-clauses.ts';
import { FOR_NOTES } from './notes.ts';
import { isLoose, isVariable, onlyNamesParts, wholeName } from './for-patterns.ts';
import { braced, hang, marginAt } from './layout.ts';
import type { Printer, Rule } from './rewrite.ts';

interface Context extends Printer {
  isScala3: boolean;
  fresh(hint: string): string;
}

/** What flows from one call to the next. */
interface Element extends Parameter {
  /** The name by which `text` knows the whole value, if it has one. */
  name?: string;
  isLoose?: boolean;
}

/** A tuple holds 22 values, and one is the element. */
const MOST_DEFINITIONS = 21;

export function forComprehensions(isScala3: boolean, fresh: Context['fresh']): Rule {
  return (node, printer) => {
    if (node.type === 'Term.EndMarker' && textOf(printer.code, child(node, 'name')) === 'for') return '';
    if (node.type !== 'Term.For' && node.type !== 'Term.ForYield') return undefined;
    const yields = node.type === 'Term.ForYield';
    printer.note(yields ? FOR_NOTES.yields : FOR_NOTES.loops);
    const context = { ...printer, isScala3, fresh };
    const text = translate(readClauses(node, printer), readBody(node, printer), yields, context);
    return hang(text, marginAt(printer.code, node.pos.start));
  };
}

function translate([first, ...rest]: Clause[], body: Body, yields: boolean, context: Context): string {
  if (!first) return body.text;
  if (first.kind === 'definition') {
    context.note(FOR_NOTES.leadingDefinition);
    const line = valLine(first, textOf(context.code, first.pattern!));
    return `locally ${braced(`${line}\n${translate(rest, body, yields, context)}`)}`;
  }
  let element = elementOf(first.pattern!, context);
  const calls = filtersOf(first, context);
  // The generator's comments go on the first function that names its element.
  const remarks = [...first.comments];
  while (rest[0] && rest[0].kind !== 'generator') {
    if (rest[0].kind === 'guard') {
      const { value, comments } = rest.shift()!;
      context.note(FOR_NOTES.guard);
      const condition = { text: value, isStatements: false };
      calls.push(call('withFilter', element, condition, [...remarks.splice(0), ...comments]));
      continue;
    }
    context.note(FOR_NOTES.definition);
    const run = [...rest, undefined].findIndex((clause) => clause?.kind !== 'definition');
    const definitions = rest.splice(0, Math.min(run, MOST_DEFINITIONS));
    const parts = [element, ...definitions.map(({ pattern }) => elementOf(pattern!, context))];
    const [whole, ...values] = parts.map((part) => named(part, context));
    const lines = definitions.map((definition, at) => valLine(definition, values[at]!.text));
    const tuple = `(${[whole!, ...values].map(({ name }) => name).join(', ')})`;
    const statements = { text: [...lines, tuple].join('\n'), isStatements: true };
    calls.push(call('map', whole!, statements, remarks.splice(0)));
    element = { text: `(${parts.map(asPattern).join(', ')})`, isPattern: true };
  }
  const inner = rest.length > 0 ? { text: translate(rest, body, yields, context), isStatements: true } : body;
  const method = !yields ? 'foreach' : rest.length > 0 ? 'flatMap' : 'map';
  return chain(first.value, [...calls, call(method, element, inner, remarks)]);
}

function elementOf(pattern: SyntaxNode, { code, isScala3 }: Context): Element {
  const name = wholeName(pattern, isScala3);
  return {
    text: textOf(code, pattern),
    isPattern: !isVariable(pattern, isScala3) && pattern.type !== 'Pat.Wildcard',
    name: name && textOf(code, name),
    isLoose: isLoose(pattern),
  };
}

function filtersOf({ pattern, isCase }: Clause, context: Context): string[] {
  const { text, isPattern } = elementOf(pattern!, context);
  if (!isPattern) return [];
  if (!isCase && onlyNamesParts(pattern!)) {
    context.note(FOR_NOTES.tuple);
    return [];
  }
  context.note(isCase ? FOR_NOTES.askedToFilter : FOR_NOTES.refutable);
  return [patternFilter(text)];
}

/** The whole value is passed on, not just its named parts: those alone might be merged by a Set or a Map. */
function named(element: Element, { fresh }: Context): Element {
  if (element.name) return element;
  const name = fresh('whole');
  if (!element.isPattern) return { text: name, isPattern: false, name };
  return { text: `${name} @ ${element.isLoose ? `(${element.text})` : element.text}`, isPattern: true, name };
}

/** Inside a larger pattern, a name with a capital would be compared, not bound. */
const asPattern = ({ text, isPattern }: Element) =>
  !isPattern && /^[\p{Lu}`]/u.test(text) ? `${text} @ _` : text;

const valLine = ({ value, comments }: Clause, pattern: string) =>
  `val ${pattern} = ${value} ${comments.join('\n')}`.trimEnd();
