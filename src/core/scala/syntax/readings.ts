// A snippet is seldom a whole program. Each reading supplies the surroundings that one kind of fragment lacks.
import { type SyntaxToken, outermost } from './syntax-tokens.ts';
import { childAt, childrenAt, type SyntaxNode } from './tree.ts';

export interface Reading {
  before: string;
  after: string;
  /** Takes the snippet's own nodes out of the tree. */
  unwrap(tree: SyntaxNode): SyntaxNode[];
}

const members = (tree: SyntaxNode) => childrenAt(childAt(childAt(tree, 'templ'), 'body'), 'stats');

// A class body takes any definition, and any statement but `x => …`, which it would read as its self type.
const STATEMENTS: Reading = { before: 'class C {;\n', after: '\n}', unwrap: members };
const BLOCK: Reading = { before: '{\n', after: '\n}', unwrap: (tree) => childrenAt(tree, 'stats') };
const CHAIN: Reading = { ...STATEMENTS, before: `${STATEMENTS.before}receiver\n` };
const CASES: Reading = { before: '{\n', after: '\n}', unwrap: (tree) => childrenAt(tree, 'cases') };
const TYPE: Reading = { before: 'type T =\n', after: '', unwrap: (tree) => childrenAt(tree, 'body') };
const SIGNATURE: Reading = { ...STATEMENTS, before: `${STATEMENTS.before}def\n` };
const ENUMERATORS: Reading = {
  before: 'for { first <- source;\n',
  after: '\n} ()',
  unwrap: (tree) => childrenAt(childAt(tree, 'enumsBlock'), 'enums').slice(1),
};

/** The readings worth trying, likeliest first. */
export function readingsOf(tokens: readonly SyntaxToken[]): Reading[] {
  const outer = Array.from(outermost(tokens), ([, token]) => token.text);
  const [first = '', second = ''] = outer;
  if (first === '.') return [CHAIN];
  if (first === 'case' && second !== 'class' && second !== 'object') return [CASES, STATEMENTS];
  // A line of a `for`, such as `(a, _) = pair`, would pass for an assignment with a placeholder.
  if (/^(?:[(_]|[A-Z]\w* \() = /.test(outer.slice(0, 4).join(' '))) return [ENUMERATORS];
  const isNamed = tokens[0]?.kind === 'identifier' || tokens[0]?.kind === 'operator';
  return [
    // `pure[F[_]](a: A): F[A]` also parses as a call, with another role for its underscore.
    ...(isNamed && /^[([]$/.test(second) && outer.includes(':') ? [SIGNATURE] : []),
    STATEMENTS,
    ...(outer.includes('=>') ? [BLOCK] : []),
    ...(outer.includes('<-') ? [ENUMERATORS] : []),
    ...(mayBeType(tokens) ? [TYPE] : []),
  ];
}

/** The parser takes `(_: A) + b` for a type too, so underscores must stand in square brackets. */
function mayBeType(tokens: readonly SyntaxToken[]): boolean {
  let depth = 0;
  for (const { text } of tokens) {
    depth += Number(text === '[') - Number(text === ']');
    if (text === '_' && depth === 0) return false;
  }
  return tokens[0]?.kind !== 'keyword' && tokens.some(({ text }) => text === '[');
}

/** What closes the blocks that are left open. An open `(` is a fault, unless a block is open inside it. */
export function missingClosers(tokens: readonly SyntaxToken[]): string | undefined {
  const unmatched = tokens.filter((token) => token.isUnmatched).map((token) => token.text);
  if (unmatched.length === 0) return '';
  if (unmatched.at(-1) !== '{' || unmatched.some((text) => text !== '{' && text !== '(')) return undefined;
  return unmatched
    .reverse()
    .map((text) => (text === '{' ? '\n}' : ')'))
    .join('');
}
