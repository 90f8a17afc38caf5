// A quick pass over the lines, before the parser sees them.
import { faultAt } from '../../../lib/errors.ts';

const LONGEST_THREAD = 200_000;

const FENCE = /^[ >]{0,12}(?:(?:[-+*]|\d{1,9}[.)]) {1,4})?(`{3,}(?!.*`)|~{3,})(.*)$/;

/** The lines that are not fenced code, and the line of a fence that is never closed. */
export function outsideFences(body: string) {
  const lines: { text: string; number: number }[] = [];
  let open: { fence: string; number: number; isNested: boolean } | undefined;
  for (const [at, text] of body.split('\n').entries()) {
    const [, fence, rest = ''] = FENCE.exec(text.slice(0, 200)) ?? [];
    // A fence in a list or a quote ends with it.
    if (open && open.isNested && /[^ >\t]/.test(text.slice(0, 2))) open = undefined;
    if (open) open = fence?.startsWith(open.fence) && !rest.trim() ? undefined : open;
    else if (fence) open = { fence, number: at + 1, isNested: !/^ {0,3}[`~]/.test(text) };
    else lines.push({ text, number: at + 1 });
  }
  return { lines, unclosed: open?.number };
}

export function checkLines(body: string, path: string): void {
  if (body.length > LONGEST_THREAD)
    throw faultAt(path, 1, `a thread may have ${LONGEST_THREAD} characters at most.`);
  const { unclosed } = outsideFences(body);
  if (unclosed) throw faultAt(path, unclosed, 'this code fence is never closed.');
}
