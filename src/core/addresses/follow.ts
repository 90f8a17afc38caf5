import { type Forwards, joinAddress, type KeptLines, splitAddress } from './forwards.ts';

export interface Followed {
  /** `current` only means that nothing forwards the address; it may never have existed. */
  status: 'current' | 'moved' | 'withdrawn';
  /** Where a reader ends up. For what was withdrawn, that is the notice which says so. */
  address: string;
}

const LINE_RANGE = /^(c-.+?)-L(\d+)(?:-L(\d+))?$/;
/** A thread's other forms, which go wherever it goes. */
const VIEW = /^(\/q\/[^/]+\/)(index\.md|embed\/)$/;

/** Where a root address leads today: a page, an anchor, a line range, an embed or a thread's Markdown. */
export function follow(address: string, forwards: Forwards): Followed {
  const { path, anchor } = splitAddress(address);
  const [, thread, view] = VIEW.exec(path) ?? [];
  if (!thread) return followPage(path, anchor, forwards);
  const followed = followPage(thread, anchor, forwards);
  const now = splitAddress(followed.address);
  return { ...followed, address: joinAddress(now.path + view, now.anchor) };
}

function followPage(path: string, anchor: string, forwards: Forwards): Followed {
  const at = (address: string) => (Object.hasOwn(forwards, address) ? forwards[address] : undefined);
  const [, block = anchor, first, last = first] = LINE_RANGE.exec(anchor) ?? [];
  const own = anchor ? at(joinAddress(path, block)) : undefined;
  if (own && 'to' in own) {
    const range = first ? rangeNow(Number(first), Number(last), own.lines) : '';
    return { status: 'moved', address: own.to + range };
  }
  if (own) return { status: 'withdrawn', address: joinAddress(path, block) };

  const page = at(path);
  if (!page) return { status: 'current', address: joinAddress(path, anchor) };
  if (!('to' in page)) return { status: 'withdrawn', address: path };
  return { status: 'moved', address: page.to.includes('#') ? page.to : joinAddress(page.to, anchor) };
}

/** From the first to the last of the range's lines that are left; with none left, the whole block. */
function rangeNow(first: number, last: number, lines: KeptLines[] = [[1, 1, Infinity]]): string {
  const ends = lines.flatMap(([was, now, count]) => {
    const from = Math.max(Math.min(first, last), was);
    const to = Math.min(Math.max(first, last), was + count - 1);
    return from <= to ? [from - was + now, to - was + now] : [];
  });
  if (ends.length === 0) return '';
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  return from === to ? `-L${from}` : `-L${from}-L${to}`;
}
