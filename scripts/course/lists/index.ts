import { existsSync } from 'node:fs';
import type { Forwards } from '../../../src/core/addresses/forwards.ts';
import type { CourseMaterial, ReadingList } from '../../../src/core/lists/model.ts';
import { planHandout, type Site } from '../../../src/core/lists/plan-handout.ts';
import type { LinkedThread } from '../../../src/core/model.ts';
import { count } from '../../../src/core/wording.ts';
import type { SiteAddress } from '../config/site-address.ts';
import { type Config, CONFIG_FILE } from '../config/index.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';
import { OWN_SOURCES } from '../choose-sources.ts';
import { UserError, type Warn } from '../../lib/errors.ts';
import { createResolver } from '../references/index.ts';
import { pagesOf } from '../references/outline.ts';
import { findLists } from './find-lists.ts';
import { pagesOfList, readLists } from './read-lists.ts';
import { resolveSections } from './resolve-list.ts';

export interface CourseOptions {
  config: Pick<Config, 'shortNames' | 'placeOf'>;
  site: SiteAddress & Site;
  /** True when the run tries other sources than those that the lists and short names were written for. */
  isTrial: boolean;
  warn: Warn;
  /** Where the teacher's lists are. */
  folder?: string;
}

const FAULTS_SHOWN_IN_TRIAL = 3;
const HINT = 'See docs/manual/reading-lists.md.';

/** A folder with neither has not said what its sources are, so its lists are held to whichever it is given. */
export const hasOwnSite = () => existsSync(CONFIG_FILE) || existsSync(OWN_SOURCES);

/** The reading lists and short names, resolved. Fails with every fault in them at once. */
export function loadCourseMaterial(
  { threads, guides, forwards }: { threads: LinkedThread[]; guides: Guides; forwards: Forwards },
  { config, site, isTrial, warn, folder }: CourseOptions,
): CourseMaterial {
  const faults: (() => string)[] = [];
  const drafts = readLists(findLists(warn, folder), (fault) => faults.push(() => fault));
  const resolve = createResolver({
    pages: [
      ...pagesOf(threads, guides),
      ...drafts.flatMap((draft) => pagesOfList(draft, !draft.shipped && !isTrial)),
    ],
    forwards,
    shortNames: config.shortNames,
    site,
  });

  const lists = drafts.map((draft): ReadingList => {
    const { file, slug, title, summary, shipped } = draft;
    const sections = resolveSections(draft, resolve, (line, miss) => {
      if (!shipped) faults.push(() => `${file}:${line}: ${miss.explain()}`);
    });
    const list = { slug, title, summary, shipped, sections };
    if (!shipped) warnOfLength(list, file, site, warn);
    return list;
  });
  const shortNames = Object.entries(config.shortNames).flatMap(([name, reference]) => {
    const target = resolve(reference);
    if ('address' in target) return [{ name, address: target.address, title: target.title }];
    faults.push(() => `${config.placeOf('shortNames', name)}: ${name}: ${target.explain()}`);
    return [];
  });

  if (faults.length > 0) {
    const amount = `${count(faults.length, 'fault')} in the reading lists and short names`;
    if (!isTrial) throw new UserError([`${amount}:`, ...faults.map((fault) => fault())].join('\n'), HINT);
    const some = faults.slice(0, FAULTS_SHOWN_IN_TRIAL).map((fault) => fault());
    warn(
      [`${amount}, left out because these are not the site's own sources. Among them:`, ...some].join('\n'),
    );
  }
  return { lists, shortNames };
}

function warnOfLength(list: ReadingList, file: string, site: Site, warn: Warn): void {
  const { fits, withNotes } = planHandout(list, site);
  if (!fits) warn(`${file}: too long for a one-page handout, even without its notes. Split it.`);
  else if (!withNotes)
    warn(`${file}: to fit one page, its handout leaves out the notes. Shorten them, or split it.`);
}
