// A student follows a list on the items' own pages. The query says which list, and where in it.

export const LIST_PARAMETER = 'list';
export const ITEM_PARAMETER = 'item';
/** The event by which a list's script file hands over its steps. A page on disk cannot fetch JSON. */
export const STEPS_EVENT = 'list-steps';

export interface Step {
  address: string;
  title: string;
  /** HTML, with root addresses. */
  note: string;
}

export interface Steps {
  slug: string;
  title: string;
  steps: Step[];
}

export function stepAddress(slug: string, number: number, address: string): string {
  const [page = '', anchor] = address.split('#');
  const query = `${page.includes('?') ? '&' : '?'}${LIST_PARAMETER}=${slug}&${ITEM_PARAMETER}=${number}`;
  return page + query + (anchor ? `#${anchor}` : '');
}

export const pageOf = (address: string) => address.replace(/[?#][^]*/, '');

/** The index of the step at `address`, or -1. The number alone is not trusted: the list may have been edited. */
export function findStep(steps: Step[], number: number, address: string): number {
  const isHere = (step?: Step) => step !== undefined && pageOf(step.address) === pageOf(address);
  const exact = steps.findIndex((step) => step.address === address);
  const numbered = steps[number - 1];
  if (numbered?.address === address || (exact < 0 && isHere(numbered))) return number - 1;
  return exact < 0 ? steps.findIndex(isHere) : exact;
}
