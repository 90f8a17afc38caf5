import { pad } from './margin.ts';

const MARK = /<\/?[a-zA-Z][\w:.-]*|\/?>/g;
const NEVER_CLOSED = /^<(?:br|hr|img|input|meta|link)$/;

export function indentMarkup(lines: string[]): string[] {
  let depth = 0;
  /** The tag whose attributes are being read. */
  let tag: string | undefined;
  return lines.map((line) => {
    const level = tag ? depth + 1 : Math.max(depth - Number(line.startsWith('</')), 0);
    for (const [mark] of line.matchAll(MARK)) {
      if (mark.startsWith('</')) depth = Math.max(depth - 1, 0);
      else if (mark.startsWith('<')) tag = mark;
      else {
        if (tag && mark === '>' && !NEVER_CLOSED.test(tag)) depth++;
        tag = undefined;
      }
    }
    return pad(line, level, 2);
  });
}
