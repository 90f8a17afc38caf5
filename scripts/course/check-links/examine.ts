import { splitAddress } from '../../../src/core/addresses/forwards.ts';
import { parseFragment } from '../../../src/core/addresses/fragment.ts';
import { count } from '../../../src/core/wording.ts';
import type { SiteOutline } from '../references/outline.ts';
import { type Dead, resolve } from '../references/resolve.ts';
import { isTemplate, publicAddress, rootAddressOf } from './site-link.ts';

export interface Finding {
  status: 'sound' | 'moved' | 'dead' | 'unchecked';
  /** The cause, and what to write instead. */
  remarks: string[];
}

/** What to say of a link as it is written; undefined if it leads to another site. */
export function examine(written: string, siteAddress: string, site: SiteOutline): Finding | undefined {
  const address = rootAddressOf(written, siteAddress);
  if (address === undefined) return undefined;
  const end = resolve(site, address);
  if (end.status === 'sound') return { status: 'sound', remarks: [] };
  if (isTemplate(written))
    return { status: 'unchecked', remarks: ['part of it is filled in by a macro or a template'] };

  const offer = (other: string) => {
    const title = site.pages.get(splitAddress(other).path)?.title;
    return publicAddress(other, siteAddress, written) + (title ? ` (${title})` : '');
  };
  if (end.status === 'dead')
    return { status: 'dead', remarks: [causeOf(end), `nearest: ${offer(end.nearest())}`] };
  return { status: 'moved', remarks: [`now at ${offer(end.address)}`] };
}

function causeOf({ fault, address, page, part }: Dead): string {
  const { anchor } = parseFragment(splitAddress(address).anchor);
  return {
    'no-page': `there is no such ${address.startsWith('/go/') ? 'short name' : 'page'}`,
    'no-anchor': `the page has no #${anchor}`,
    'no-lines': `that code block has ${count(part?.lines ?? 0, 'line')}`,
    withdrawn: `${page ? `that ${anchor.startsWith('c-') ? 'code block' : 'post'}` : 'it'} was withdrawn`,
    circle: 'it leads round in a circle',
  }[fault];
}
