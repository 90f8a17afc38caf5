const GAP = 4;
const MARGIN = 8;

/** Puts the tip over the marked code, where it hides only what has been read; failing that, under it. */
export function place(tip: HTMLElement, underscore: HTMLElement, scope: HTMLElement[]): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = tip;
  const own = underscore.getBoundingClientRect();
  const above = (box: DOMRect) => box.top - GAP - height;
  const below = (box: DOMRect) => box.bottom + GAP;
  const [first = own, last = own] = [scope[0], scope.at(-1)].map((part) => part?.getBoundingClientRect());
  const fits = (top: number) => top >= MARGIN && top + height <= clientHeight - MARGIN;
  const top = [above(first), below(last), above(own), below(own)].find(fits) ?? MARGIN;
  const left = Math.max(MARGIN, Math.min(own.left - 3 * MARGIN, clientWidth - MARGIN - width));
  Object.assign(tip.style, { top: `${top}px`, left: `${left}px` });
}

export function isOutOfSight(underscore: HTMLElement): boolean {
  const { top, bottom, left, right } = underscore.getBoundingClientRect();
  const block = (underscore.closest('pre') ?? underscore).getBoundingClientRect();
  return bottom < 0 || top > innerHeight || right < block.left || left > block.right;
}
