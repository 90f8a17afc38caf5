// Loaded only on a page that was opened as an item of a reading list.
import { showStep } from '../lists/show-step.ts';
import { findStep, ITEM_PARAMETER, LIST_PARAMETER, type Steps, STEPS_EVENT } from '../../core/lists/steps.ts';
import { routes } from '../../core/routes.ts';
import { loadAsset, siteUrl } from '../shared/site-root.ts';

const query = new URLSearchParams(location.search);
const slug = query.get(LIST_PARAMETER) ?? '';

function currentAddress(): string {
  const folderOf = (url: string) => new URL('.', url).pathname;
  return folderOf(location.href).slice(folderOf(siteUrl(routes.home)).length - 1) + location.hash;
}

document.addEventListener(STEPS_EVENT, async (event) => {
  const list = (event as CustomEvent<Steps>).detail;
  const index = findStep(list.steps, Number(query.get(ITEM_PARAMETER)), currentAddress());
  if (index < 0) return;
  await loadAsset('lists.css');
  showStep(list, index);
});

// If the list is gone, the page reads as it always does.
if (/^[\w-]+$/.test(slug)) {
  document.head.append(
    Object.assign(document.createElement('script'), { src: siteUrl(routes.listSteps(slug)) }),
  );
}
