// `a :: b` runs `a` first and `b.::(a)` runs it last. This decides when that could show.
import { wordSet } from '../../wording.ts';
import { argumentsOf, child, childrenAt, nodesUnder, type SyntaxNode, textOf } from '../syntax/tree.ts';

const PLAIN_OPERATORS = wordSet('+ - * :: ::: +: ->');
const CONSTANT = /^(Lit\.|Term\.(Function|PartialFunction|This)$)/;

/**
 * Makes a test of whether an expression gives the same value whenever it runs, and does nothing else.
 * A name is trusted unless the snippet makes it a `var`, a `def`, lazy or by-name.
 */
export function inertnessIn(code: string, root: SyntaxNode): (node: SyntaxNode) => boolean {
  const unsteady = new Set<string>();
  for (const node of nodesUnder(root)) {
    if (!isUnsteadyDefinition(node)) continue;
    const names =
      'pats' in node ? childrenAt(node, 'pats').flatMap((pat) => nodesUnder(pat)) : [child(node, 'name')];
    for (const name of names) unsteady.add(textOf(code, name));
  }
  return function isInert(node): boolean {
    if (node.type === 'Term.Name') return !unsteady.has(textOf(code, node));
    if (node.type === 'Term.Tuple') return childrenAt(node, 'args').every(isInert);
    if (node.type !== 'Term.ApplyInfix') return CONSTANT.test(node.type);
    const operator = child(node, 'op');
    const parts = [operator, child(node, 'lhs'), ...argumentsOf(node)];
    return PLAIN_OPERATORS.has(textOf(code, operator)) && parts.every(isInert);
  };
}

function isUnsteadyDefinition(node: SyntaxNode): boolean {
  if (/^(Defn|Decl)\.(Var|Def)$/.test(node.type)) return true;
  if (node.type !== 'Defn.Val' && node.type !== 'Term.Param') return false;
  const marks = [...childrenAt(node, 'mods'), ...(node.decltpe ? [child(node, 'decltpe')] : [])];
  return marks.some(({ type }) => ['Mod.Lazy', 'Mod.VarParam', 'Type.ByName'].includes(type));
}
