import { splitAddress } from '../../../src/core/addresses/forwards.ts';
import type { LinkedThread } from '../../../src/core/model.ts';
import { count } from '../../../src/core/wording.ts';
import { warn } from '../../lib/terminal.ts';
import { idOf, isLive, type Ledger } from './ledger.ts';

const MOST_LISTED = 20;

/** What this build moves, withdraws and brings back. Parts that simply share their thread's fate are left out. */
export function describeChanges(before: Ledger, after: Ledger, threads: LinkedThread[]): string[] {
  const titles = new Map(threads.map(({ id, title }) => [id, title]));
  const named = (address: string) =>
    titles.has(idOf(address)) ? `${address} (${titles.get(idOf(address))})` : address;
  const changes = { withdrawn: [] as string[], moved: [] as string[], back: [] as string[] };
  for (const [address, was] of before) {
    const now = after.get(address) ?? was;
    if (now.to === was.to && now.withdrawn === was.withdrawn) continue;
    const { path, anchor } = splitAddress(address);
    const parent = now.in ? `${path}#${now.in}` : path;
    const [parentWas, parentNow] = [before.get(parent), after.get(parent)];
    const parentChanged = parentWas?.to !== parentNow?.to || parentWas?.withdrawn !== parentNow?.withdrawn;
    const sharesFate =
      parentNow?.withdrawn === now.withdrawn && idOf(parentNow?.to ?? '') === idOf(now.to ?? '');
    if (anchor && parentChanged && sharesFate) continue;
    if (isLive(now)) changes.back.push(named(address));
    else if (now.to) changes.moved.push(`${address} → ${named(now.to)}`);
    else
      changes.withdrawn.push(
        now.concepts?.length ? `${address} (${now.concepts.join(', ')})` : named(address),
      );
  }
  const lines = Object.entries(changes).flatMap(([what, list]) => list.map((line) => `  ${what} ${line}`));
  if (lines.length === 0) return [];
  const totals = Object.entries(changes).flatMap(([what, { length }]) => (length ? `${length} ${what}` : []));
  const more = lines.length - MOST_LISTED;
  return [
    `Published addresses: ${totals.join(', ')}`,
    ...lines.slice(0, MOST_LISTED),
    ...(more > 0 ? [`  …and ${count(more, 'other')}, all in the site's redirects.json`] : []),
  ];
}

/** For a build in which a source could not be read, which is the likelier cause than a wish to withdraw. */
export function warnOfWithdrawals(before: Ledger, after: Ledger, file: string): void {
  const lost = [...before].filter(
    ([address, was]) => !address.includes('#') && isLive(was) && after.get(address)?.withdrawn,
  );
  if (lost.length === 0) return;
  warn(
    `${file}: this build withdraws ${count(lost.length, 'thread')}, perhaps because of the faults above. Once their source is mended, they return at the same addresses.`,
  );
}
