// The rules of section 6.12 of the Scala 2 specification that depend on an operator's name.
const SYMBOLIC = /^[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]+$/u;

export const isSymbolic = (name: string) => SYMBOLIC.test(name);

export const isRightAssociative = (name: string) => /:`?$/.test(name);

export const isAssignmentOperator = (name: string) =>
  isSymbolic(name) && name.endsWith('=') && !name.startsWith('=') && !['<=', '>=', '!='].includes(name);

const LEVELS = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

/** The higher, the tighter. */
export function precedenceOf(name: string): number {
  if (isAssignmentOperator(name)) return -2;
  if (!isSymbolic(name)) return -1;
  const level = LEVELS.findIndex((initials) => initials.includes(name[0]!));
  return level < 0 ? LEVELS.length : level;
}
