// A teacher's folder in its second year: the samples and edited notes, a ledger, lists of every length, short names,
// an address and a base.
import { readFileSync } from 'node:fs';
import { LEDGER_FILE } from '../../scripts/course/ledger/ledger.ts';
import { inPackage, STARTER } from '../../scripts/lib/paths.ts';
import { AFTER, RECORDED } from './ledger.ts';

export const BASE = '/cs210/faq/';
export const ADDRESS = `https://example.org${BASE}`;
export const TITLE = 'CS 210 <b>&</b> the questions of its students';
export const LICENCE = 'Notes are <i>CC BY</i> 4.0.';
/** A second copy of the thread on zip, which was merged into it. */
export const MERGED = 'q/mergd000/';
/** That thread and its answer, as the ledger has them. */
const [ZIP, ANSWER] = ['/q/3b8xddm3/', 'a-e2s7j'];

const NOTES = {
  short: 'Read it twice.',
  prose: 'WHY does `foldLeft` come out the way it does? Work the example on paper, then compare. '.repeat(3),
  mixed:
    'Try:\n\n   ```scala\n   xs.sum\n   xs.product\n   ```\n\n   - one\n   - two\n\n   | a | b |\n   |-|-|\n   | 1 | 2 |',
};
const LENGTHS = { short: [9, 12, 15, 20, 24, 60], prose: [5, 7, 9, 11], mixed: [2, 3, 4, 5] };
export const SIZED_LISTS = Object.entries(LENGTHS).flatMap(([kind, lengths]) =>
  lengths.map((length) => ({
    slug: `${kind}-${length}`,
    text: `# A list\n\n## Part\n\n${`1. b28d3m2r#a-jmqvg\n   ${NOTES[kind]}\n`.repeat(length)}`,
  })),
);

const ledger = JSON.parse(RECORDED);
ledger.addresses[`/${MERGED}`] = { to: ZIP };

export const COURSE_FILES = {
  ...AFTER,
  [LEDGER_FILE]: JSON.stringify(ledger),
  'scala-answers.config.yaml': `version: 1
title: ${TITLE}
address: https://example.org
base: ${BASE}
sources: [notes, ${JSON.stringify(STARTER)}]
licence: ${LICENCE} ${'Some rights are reserved. '.repeat(11)}
shortNames:
  week3-zip: ${ZIP}#${ANSWER}
  week3-folds: scya0hch#c-c2jph-L2
  lab: /lists/week-3/#afterwards
`,
  'lists/week-3.md': readFileSync(inPackage('tests/fixtures/lists/version-1/week-3.md')),
  ...Object.fromEntries(SIZED_LISTS.map(({ slug, text }) => [`lists/${slug}.md`, text])),
};
