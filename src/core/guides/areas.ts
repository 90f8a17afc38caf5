/** The groups in which concepts are listed, in teaching order. */
export const AREAS = {
  functions: 'Functions',
  syntax: 'Syntax',
  patterns: 'Patterns and control',
  collections: 'Collections',
  types: 'Types and implicits',
  ecosystem: 'Libraries and beyond',
} as const;

export type Area = keyof typeof AREAS;
