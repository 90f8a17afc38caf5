import { qrCode } from '../../core/lists/qr-code.ts';
import { reachOf, typable } from '../../core/addresses/page-address.ts';
import { routes } from '../../core/routes.ts';
import { siteUrl } from '../shared/site-root.ts';

document.querySelector('[data-print]')?.addEventListener('click', () => print());

// The build was not told the site's address. If students could open this very page, then that is the address.
const unaddressed = document.querySelector<HTMLElement>('[data-lacks-qr-code]');
const address = siteUrl(routes.home);
if (unaddressed && reachOf(address) === 'anyone') {
  unaddressed.innerHTML = qrCode(siteUrl(unaddressed.dataset.lacksQrCode ?? ''));
  for (const notice of document.querySelectorAll('[data-no-address]')) notice.remove();
  for (const line of document.querySelectorAll('.item-address'))
    line.textContent = typable(line.textContent.slice(1), address);
}
