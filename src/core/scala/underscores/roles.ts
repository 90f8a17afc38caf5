export interface RoleWording {
  name: string;
  meaning: string;
  /** The slug of the concept guide that teaches it. Without one, the page of the symbol `_` does. */
  concept?: string;
}

export const ROLES = {
  placeholder: {
    name: 'Placeholder',
    meaning: 'Stands for a parameter of a function written without naming it.',
    concept: 'placeholder-syntax',
  },
  'eta-expansion': {
    name: 'Eta-expansion',
    meaning: 'Turns the method before it into a function value, without calling it.',
    concept: 'eta-expansion',
  },
  'wildcard-pattern': {
    name: 'Wildcard pattern',
    meaning: 'Matches any value and gives it no name.',
    concept: 'pattern-matching',
  },
  'sequence-wildcard': {
    name: 'Wildcard pattern for a sequence',
    meaning: 'With the star, matches all the remaining elements, even if there are none.',
    concept: 'varargs',
  },
  'wildcard-type': {
    name: 'Wildcard type',
    meaning: 'Some type that is not named here. Scala 3 writes it as a question mark.',
    concept: 'existential-types',
  },
  'type-parameter': {
    name: 'Higher-kinded type parameter',
    meaning: 'Says that the type before the brackets takes a type argument itself, as List does.',
    concept: 'generics',
  },
  'unnamed-type-parameter': {
    name: 'Unnamed type parameter',
    meaning: 'A type parameter that is never used, so it needs no name.',
    concept: 'generics',
  },
  'vararg-splice': {
    name: 'Vararg splice',
    meaning: 'Passes the elements of the sequence as separate arguments.',
    concept: 'varargs',
  },
  import: {
    name: 'Wildcard import',
    meaning: 'Imports every member not otherwise listed. Scala 3 writes it as a star.',
  },
  'hidden-import': {
    name: 'Hiding import',
    meaning: 'Leaves the name before it out of the import.',
  },
  'ignored-parameter': {
    name: 'Ignored parameter',
    meaning: 'A parameter that is never used, so it needs no name.',
    concept: 'anonymous-functions',
  },
  'self-type': {
    name: 'Unnamed self type',
    meaning: 'Requires this to have the type that follows, and gives it no second name.',
  },
  'default-initialiser': {
    name: 'Default initialiser',
    meaning: 'Starts the field at the default of its type: 0, false or null.',
    concept: 'mutability',
  },
} satisfies Record<string, RoleWording>;

export type Role = keyof typeof ROLES;
