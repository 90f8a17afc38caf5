// `x += 1` is `x.+=(1)` if `x` has such a method, and otherwise `x = x.+(1)`. Only the types tell which.
import { argumentsOf, child, nodesUnder, type SyntaxNode, textOf } from '../syntax/tree.ts';
import { freshNamesFor } from './rewrite.ts';
import { marginAt, unhang } from './layout.ts';
import { argumentList } from './operands.ts';
import { isAssignmentOperator } from './operators.ts';

export interface Readings {
  written: string;
  asCall: string;
  asUpdate: string;
}

/** What cannot be assigned to, such as the first half of `buffer += 1 += 2`, leaves only the call. */
export const hasTwoReadings = (node: SyntaxNode, code: string) =>
  node.type === 'Term.ApplyInfix' &&
  isAssignmentOperator(textOf(code, child(node, 'op'))) &&
  /^Term\.(Name|Select|Apply)$/.test(child(node, 'lhs').type);

export function assignmentsIn(code: string, root: SyntaxNode): Readings[] {
  const asWritten = { code, print: (node: SyntaxNode) => textOf(code, node) };
  return nodesUnder(root)
    .filter((node) => hasTwoReadings(node, code))
    .map((node) => {
      const lift = (text: string) => unhang(text, marginAt(code, node.pos.start));
      const operator = textOf(code, child(node, 'op'));
      const left = child(node, 'lhs');
      const values = argumentList(node, asWritten);
      const { vals, target } = runOnce(left, code);
      return {
        written: lift(textOf(code, node)),
        asCall: lift(`${textOf(code, left)}.${operator}${values}`),
        asUpdate: lift([...vals, `${target} = ${target}.${operator.slice(0, -1)}${values}`].join('\n')),
      };
    });
}

/** The left side is written twice, but its parts run once: `xs(next()) += 1` calls `next` a single time. */
function runOnce(left: SyntaxNode, code: string) {
  const fresh = freshNamesFor(code);
  const vals: string[] = [];
  function held(node: SyntaxNode, hint: string): string {
    if (/^(Lit\.|Term\.(Name|This|Super)$)/.test(node.type)) return textOf(code, node);
    const name = fresh(hint);
    vals.push(`val ${name} = ${textOf(code, node)}`);
    return name;
  }
  if (left.type === 'Term.Name') return { vals, target: textOf(code, left) };
  if (left.type === 'Term.Select')
    return { vals, target: `${held(child(left, 'qual'), 'owner')}.${textOf(code, child(left, 'name'))}` };
  const owner = held(child(left, 'fun'), 'owner');
  const keys = argumentsOf(left).map((key) => held(key, 'key'));
  return { vals, target: `${owner}(${keys.join(', ')})` };
}
