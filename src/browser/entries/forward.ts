// Sends a reader from a former address to the current one. Only pages that have former addresses load it.
import { follow } from '../../core/addresses/follow.ts';
import { type Forwards, splitAddress } from '../../core/addresses/forwards.ts';
import { siteUrl } from '../shared/site-root.ts';

const { page = '', forwards = '{}' } = document.currentScript?.dataset ?? {};
const table: Forwards = JSON.parse(forwards);

function forward(): void {
  const asked = page + location.hash;
  const { status, address } = follow(asked, table);
  if (status === 'current' || address === asked) return;
  const { path, anchor } = splitAddress(address);
  if (path === page && !anchor) return;
  const url = new URL(path === page ? location.href : siteUrl(path));
  url.search ||= location.search;
  url.hash = anchor;
  // Replacing leaves no entry in the history, so Back returns to where the link was.
  location.replace(url);
}

forward();
addEventListener('hashchange', forward);
