import type { Remember } from '../../lib/cache/index.ts';
import type { SearchPage } from './pages.ts';
import { toHtml } from './run-pagefind.ts';
import { jsonExpression } from './script-files.ts';
import { isOffered } from './vocabulary.ts';
import { weighTerms } from './weigh-terms.ts';

/** All that the index takes from one page. It depends on no other page, so it can be remembered. */
export function preparePage({ record, source, guide }: SearchPage, remember: Remember) {
  const names = guide?.names ?? [];
  const made = source ? undefined : record();
  return remember([source ?? made, names], () => {
    const page = made ?? record();
    const { weights, words } = weighTerms(page, names);
    return {
      html: toHtml(weights),
      // A line each: one string is far lighter to keep and to load than hundreds.
      terms: [...weights.keys()].join('\n'),
      words: [...words].filter(isOffered).join('\n'),
      record: jsonExpression(page),
    };
  });
}
