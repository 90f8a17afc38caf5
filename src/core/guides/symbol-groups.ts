/** The parts of the cheat sheet, in order. */
export const SYMBOL_GROUPS = {
  syntax: 'Syntax',
  collections: 'Collections',
  types: 'Types',
  operators: 'Operators',
  libraries: 'Libraries',
} as const;

export type SymbolGroup = keyof typeof SYMBOL_GROUPS;
