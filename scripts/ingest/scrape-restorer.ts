import type { ThreadCopy } from '../../src/core/model.ts';
import { type Cache, NO_CACHE } from '../lib/cache/index.ts';
import { correctLayout, type Curation, openingIds } from './curate/index.ts';
import type { Layout } from './shared/layout.ts';
import { assembleThreads } from './restore/assemble.ts';
import { inferLayout } from './restore/structure/index.ts';

/** Makes a function that infers a scraped file's layout, corrects it, and builds its threads. */
export function scrapeRestorer(
  curation: Curation,
  cache: Cache,
  onLayout?: (layout: Layout) => void,
): (name: string, text: string) => ThreadCopy[] {
  // Layouts are larger than threads and are not kept, so whoever wants to see them has to wait.
  const remember = (onLayout ? NO_CACHE : cache).namespace('scrapes');

  return (name, text) => {
    let inferred: Layout | undefined;
    const infer = () => (inferred ??= inferLayout(name, text));
    // A file depends on its own corrections only, so writing one leaves the other files cached.
    const ids =
      curation.corrections.length > 0 ? remember([name, text], () => openingIds(infer().lines).join()) : '';
    const corrections = curation.concerning(ids.split(','));
    const { threads, findings } = remember([name, text, corrections], () => {
      const { layout, findings } = correctLayout(infer(), corrections);
      onLayout?.(layout);
      return { threads: assembleThreads(layout), findings };
    });
    curation.note(findings);
    return threads;
  };
}
