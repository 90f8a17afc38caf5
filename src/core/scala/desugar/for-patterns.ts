import { child, childrenAt, type SyntaxNode } from '../syntax/tree.ts';

/** In Scala 2, a lone name in a `for` is a new variable even when it has a capital. */
export const isVariable = (pattern: SyntaxNode, isScala3: boolean) =>
  pattern.type === 'Pat.Var' || (pattern.type === 'Term.Name' && !isScala3);

/** Whether the pattern is built of names, wildcards and tuples alone, and so fits any value of its shape. */
export function onlyNamesParts(pattern: SyntaxNode): boolean {
  if (pattern.type === 'Pat.Tuple') return childrenAt(pattern, 'args').every(onlyNamesParts);
  if (pattern.type === 'Pat.Bind') return onlyNamesParts(child(pattern, 'rhs'));
  return pattern.type === 'Pat.Var' || pattern.type === 'Pat.Wildcard';
}

/** The name that the pattern gives to the whole value, as `all` in `all @ Some(x)` and `n` in `n: Int`. */
export function wholeName(pattern: SyntaxNode, isScala3: boolean): SyntaxNode | undefined {
  if (isVariable(pattern, isScala3)) return pattern;
  const left =
    pattern.type === 'Pat.Bind' || pattern.type === 'Pat.Typed' ? child(pattern, 'lhs') : undefined;
  return left?.type === 'Pat.Var' ? left : undefined;
}

/** Whether the pattern needs brackets after `name @`. */
export const isLoose = (pattern: SyntaxNode) => /^Pat\.(Typed|Alternative|Given|Bind)$/.test(pattern.type);
