// The only code for reading lists on every page.
import { loadAsset } from '../shared/site-root.ts';
import { LIST_PARAMETER } from '../../core/lists/steps.ts';

export function wireLists(): void {
  if (location.search.includes(`${LIST_PARAMETER}=`)) loadAsset('lists.js').catch(console.warn);
}
