import { childrenAt, type SyntaxNode, walk } from '../syntax/tree.ts';
import { explainUnderscores } from '../underscores/index.ts';
import type { Rewritten } from './rewrite.ts';

const NOTE =
  'Each `_` is a new parameter, in order. The function is the smallest whole expression that holds more than the `_` itself.';

export function expandPlaceholders(code: string, root: SyntaxNode): Rewritten {
  const { scopes } = explainUnderscores(code, childrenAt(root, 'stats'));
  // A function that is a statement would take in those after it, or pass for a class's self type.
  const statements = new Set<string>();
  for (const { node, parent, field } of walk([root])) {
    const endsBlock = parent?.node.type === 'Term.Block' && childrenAt(parent.node, 'stats').at(-1) === node;
    if (field === 'stats' && !endsBlock) statements.add(`${node.pos.start}-${node.pos.end}`);
  }
  const edits = scopes.flatMap(({ start, end, head, parameters }) => {
    const [open, close] = statements.has(`${start}-${end}`) ? ['(', ')'] : ['', ''];
    return [
      { start, end: start, text: `${open}${head} => ` },
      ...parameters.map((parameter) => ({ ...parameter, text: parameter.name })),
      { start: end, end, text: close },
    ];
  });
  let expanded = '';
  let at = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    expanded += code.slice(at, start) + text;
    at = end;
  }
  return { code: expanded + code.slice(at), notes: [NOTE] };
}
