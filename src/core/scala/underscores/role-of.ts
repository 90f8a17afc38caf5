import { childAt, type NodePath } from '../syntax/tree.ts';
import type { Role } from './roles.ts';

const BY_NODE_TYPE: Record<string, Role> = {
  'Term.Eta': 'eta-expansion',
  'Term.Repeated': 'vararg-splice',
  'Pat.Wildcard': 'wildcard-pattern',
  'Pat.SeqWildcard': 'sequence-wildcard',
  'Type.Wildcard': 'wildcard-type',
  'Type.PatWildcard': 'wildcard-type',
  'Type.AnonymousParam': 'wildcard-type',
  'Importee.Wildcard': 'import',
  'Importee.Unimport': 'hidden-import',
};

const BY_WHAT_IT_NAMES: Record<string, Role> = {
  'Term.Param': 'ignored-parameter',
  Self: 'self-type',
};

/** The role of an underscore, given the smallest node that holds it. */
export function roleOf({ node, parent }: NodePath): Role | undefined {
  if (node.type === 'Term.Placeholder') {
    const isTypedVariable = parent?.node.type === 'Defn.Var' && childAt(parent.node, 'decltpe');
    return isTypedVariable ? 'default-initialiser' : 'placeholder';
  }
  if (node.type !== 'Name.Placeholder') return BY_NODE_TYPE[node.type];
  if (parent?.node.type !== 'Type.Param') return BY_WHAT_IT_NAMES[parent?.node.type ?? ''];
  const owner = parent.parent?.parent?.node;
  return owner?.type === 'Type.Param' || owner?.type === 'Decl.Type'
    ? 'type-parameter'
    : 'unnamed-type-parameter';
}
