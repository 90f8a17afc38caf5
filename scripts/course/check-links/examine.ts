import type { BuiltSite } from './built-site.ts';
import { threadAt } from './fault-of-anchor.ts';
import { judge, type Verdict } from './judge.ts';
import { isTemplate, publicAddress, rootAddressOf } from './site-link.ts';

export interface Finding {
  status: Verdict['status'] | 'unchecked';
  /** The cause, and what to write instead. */
  remarks: string[];
}

/** What to say of a link as it is written; undefined if it leads to another site. */
export function examine(written: string, siteAddress: string, site: BuiltSite): Finding | undefined {
  const address = rootAddressOf(written, siteAddress);
  if (address === undefined) return undefined;
  const verdict = judge(address, site);
  if (verdict.status === 'sound') return { status: 'sound', remarks: [] };
  if (isTemplate(written))
    return { status: 'unchecked', remarks: ['part of it is filled in by a macro or a template'] };

  const offer = (other: string) => {
    const title = threadAt(other, site)?.title;
    return publicAddress(other, siteAddress, written) + (title ? ` (${title})` : '');
  };
  if (verdict.status === 'moved') return { status: 'moved', remarks: [`now at ${offer(verdict.now)}`] };
  return { status: 'dead', remarks: [verdict.cause, `nearest: ${offer(verdict.nearest)}`] };
}
