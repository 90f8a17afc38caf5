/** The headings under which the index lists the compiler's messages, in order. */
export const ERROR_TOPICS = {
  names: 'Names',
  types: 'Types',
  calls: 'Functions and calls',
  implicits: 'Implicits',
  patterns: 'Patterns',
  syntax: 'Syntax',
  other: 'Other',
};

export type ErrorTopic = keyof typeof ERROR_TOPICS;
