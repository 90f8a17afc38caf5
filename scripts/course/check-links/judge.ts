import { follow } from '../../../src/core/addresses/follow.ts';
import { joinAddress, splitAddress } from '../../../src/core/addresses/forwards.ts';
import { routes } from '../../../src/core/routes.ts';
import type { BuiltSite } from './built-site.ts';
import { type Fault, faultOfAnchor } from './fault-of-anchor.ts';
import { nearestPath } from './nearest.ts';

export type Verdict = { status: 'sound' } | { status: 'moved'; now: string } | ({ status: 'dead' } & Fault);

const isShortName = (path: string) => path.startsWith('/go/');

/** What a reader who opens a root address would find. */
export function judge(address: string, site: BuiltSite): Verdict {
  const { path, anchor } = splitAddress(address);
  const named = isShortName(path) && site.paths.has(path) && site.pageAt(path)?.leadsTo;
  if (named) {
    const verdict = judge(named.includes('#') ? named : joinAddress(named, anchor), site);
    return verdict.status === 'dead' ? verdict : { status: 'sound' };
  }

  const followed = follow(address, site.forwards);
  const fault =
    followed.status === 'withdrawn' ? withdrawal(followed.address, site) : faultOf(followed.address, site);
  if (fault) return { status: 'dead', ...fault };
  return followed.status === 'current' ? { status: 'sound' } : { status: 'moved', now: followed.address };
}

function faultOf(address: string, site: BuiltSite): Fault | undefined {
  const { path, anchor } = splitAddress(address);
  if (site.paths.has(path)) return faultOfAnchor(path, anchor, site);
  const cause = `there is no such ${isShortName(path) ? 'short name' : 'page'}`;
  return { cause, nearest: mended(joinAddress(nearestPath(path, site), anchor), site) };
}

/** A page that is near in spelling may itself have moved, or lack the anchor. */
function mended(address: string, site: BuiltSite): string {
  const verdict = judge(address, site);
  if (verdict.status === 'sound') return address;
  return verdict.status === 'moved' ? verdict.now : verdict.nearest;
}

function withdrawal(address: string, site: BuiltSite): Fault {
  const { path, anchor } = splitAddress(address);
  const page = path.replace(/(?:embed\/|index\.md)$/, '');
  const forward = site.forwards[page];
  if (!forward || 'to' in forward) {
    const cause = `that ${anchor.startsWith('c-') ? 'code block' : 'post'} was withdrawn`;
    return { cause, nearest: follow(path, site.forwards).address };
  }
  const [related] = forward.related ?? [];
  const nearest = related ? routes.thread(related) + path.slice(page.length) : routes.threads();
  return { cause: 'it was withdrawn', nearest };
}
