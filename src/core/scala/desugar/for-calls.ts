// Lays out the calls that a `for` becomes.
import type { Body } from './for-clauses.ts';
import { braced, hang, INDENT } from './layout.ts';

/** What a function does with its argument: name it, or match it against a pattern. */
export interface Parameter {
  text: string;
  isPattern: boolean;
}

const WIDEST_LINE = 64;

export function call(method: string, parameter: Parameter, body: Body, comments: string[]): string {
  const head = `${parameter.isPattern ? 'case ' : ''}${parameter.text} =>`;
  if (body.isStatements || comments.length > 0 || body.text.includes('\n')) {
    const remarks = comments.length > 0 ? ` ${hang(comments.join('\n'))}` : '';
    return `.${method} ${braced(body.text, ` ${head}${remarks}`)}`;
  }
  return parameter.isPattern ? `.${method} { ${head} ${body.text} }` : `.${method}(${head} ${body.text})`;
}

export const patternFilter = (pattern: string) => `.withFilter { case ${pattern} => true; case _ => false }`;

export function chain(receiver: string, calls: string[]): string {
  const inline = receiver + calls.join('');
  const fits = calls.length === 1 || (inline.length <= WIDEST_LINE && !inline.includes('\n'));
  return fits ? inline : receiver + calls.map((text) => `\n${INDENT}${hang(text)}`).join('');
}
