import { plainText } from '../../../src/core/blocks.ts';
import {
  correctLayout,
  idOfLines,
  loadCuration,
  marksOf,
  openingIds,
  printCorrection,
} from '../../../scripts/ingest/curate/index.ts';
import { absorbRepeat, mergeRepeats } from '../../../scripts/ingest/dedupe/index.ts';
import { assembleThreads } from '../../../scripts/ingest/restore/assemble.ts';
import { userFolder } from '../../support/cli.ts';

export const ASK =
  'I keep the scores of a quiz in a list and want the running total after every round. My loop uses a var, which my teacher frowns upon, and a fold only hands me the final sum. Is there a method that keeps every intermediate result, so that I can draw a chart?';
export const SCAN = 'That method is called scanLeft.';
export const CALL = 'scores.scanLeft(0)(_ + _)';
export const INITS = 'You could also sum each of the inits.';
export const ASK_SEALED = 'A library marks its traits as sealed. Why would anyone want that?';
export const SEALED = 'The compiler then knows every subtype.';

// What the automatic pass made of a line, as its prefix.
const PREFIXES = {
  'thread? ': { starts: ['thread', 'inferred'] },
  'post? ': { starts: ['post', 'inferred'] },
  'post! ': { starts: ['post', 'source'] },
  'code? ': { role: ['code', 'inferred'] },
  'title! ': { role: ['title', 'source'], starts: ['thread', 'source'] },
  'furniture! ': { role: ['furniture', 'source'] },
};
const decision = ([value, from]) => ({ value, from, confidence: from === 'source' ? 1 : 0.6 });

function layoutOf(page, file = 'page.txt') {
  const lines = page.map((entry, at) => {
    const prefix = Object.keys(PREFIXES).find((known) => entry.startsWith(known)) ?? '';
    const opening = at === 0 ? ['thread', 'source'] : ['nothing', 'inferred'];
    const { role = ['prose', 'inferred'], starts = opening } = PREFIXES[prefix] ?? {};
    return {
      number: at + 1,
      text: entry.slice(prefix.length),
      role: decision(role),
      starts: decision(starts),
    };
  });
  return { file, shape: 'untitled', lines };
}

export const idOf = (...question) => idOfLines(layoutOf(question).lines);
export const markOf = (text) => [...marksOf(layoutOf([text]).lines).values()][0];
export const textsOf = ({ posts }) => posts.map(({ body }) => plainText(body));

/** Runs pages, each a list of lines, through the stages that corrections touch. */
export function corrected(corrections, ...pages) {
  using folder = userFolder(
    Object.fromEntries(corrections.map((fields, at) => [`${at}.yaml`, printCorrection(fields)])),
  );
  const curation = loadCuration([folder.root]);
  const layouts = pages.map((page, at) => {
    const inferred = layoutOf(page, `${at}.txt`);
    const { layout, findings } = correctLayout(inferred, curation.concerning(openingIds(inferred.lines)));
    curation.note(findings);
    return layout;
  });
  const threads = curation
    .correctThreads(mergeRepeats(layouts.flatMap(assembleThreads)), absorbRepeat)
    .sort((a, b) => a.origins[0].lines[0] - b.origins[0].lines[0]);
  return { threads, lines: layouts[0].lines, warnings: curation.unapplied().map(({ reason }) => reason) };
}
