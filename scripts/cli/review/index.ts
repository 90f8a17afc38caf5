import { basename } from 'node:path';
import { build } from 'esbuild';
import type { Element } from 'hast';
import { h } from 'hastscript';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import type { Thread } from '../../../src/core/model.ts';
import { count } from '../../../src/core/wording.ts';
import { marksOf, printCorrection } from '../../ingest/curate/index.ts';
import type { FiledCorrection } from '../../ingest/curate/read-corrections.ts';
import { type Layout, type Line, threadsOf } from '../../ingest/shared/layout.ts';
import { inPackage } from '../../lib/paths.ts';
import { describeDecision, type Doubt, findDoubts } from './find-doubts.ts';
import { boundariesOf, type Fields, mergeCorrections, proposeCorrections } from './propose-corrections.ts';
import { sideBySide } from './side-by-side.ts';

export interface Reviewed {
  layouts: Layout[];
  threads: Thread[];
  corrections: FiledCorrection[];
}

/** One copy of a thread, as the report shows it. */
interface Copy {
  layout: Layout;
  lines: Line[];
  marks: Map<Line, string>;
  anchor: string;
}

export const REPORT_TITLE = 'Review of restored threads';
const CONTEXT_LINES = 4;
/** More than an editor gets through at a sitting; the rest move up as these are settled. */
const MOST_DOUBTS = 300;

/** One self-contained page: the least certain decisions, then every thread beside its source. */
export async function reviewReport(reviewed: Reviewed): Promise<{ html: string; doubts: number }> {
  const copies = reviewed.layouts.flatMap((layout, file) =>
    threadsOf(layout).map((lines, at) => ({
      layout,
      lines,
      marks: marksOf(lines),
      anchor: `t${file}-${at}`,
    })),
  );
  const copyOf = new Map(copies.flatMap((copy) => copy.lines.map((line) => [line, copy])));
  const doubts = findDoubts(reviewed.layouts);
  const shown = doubts.slice(0, MOST_DOUBTS);
  const main = h('main', [
    h('h1', REPORT_TITLE),
    h('p.lead', [
      `${count(doubts.length, 'decision')} may be wrong`,
      shown.length < doubts.length ? `; here are the ${shown.length} least certain. ` : '. ',
      'Click a correction to select it. ',
      h('a', { href: '#threads' }, 'Every thread'),
      ' follows.',
    ]),
    h('h2', 'Least certain first'),
    h('div', await Promise.all(shown.map((doubt) => doubtSection(doubt, copyOf, reviewed)))),
    h('h2#threads', 'Every thread'),
    h('div', await Promise.all(copies.map((copy) => threadSection(copy, reviewed)))),
  ]);
  const head = [h('meta', { charSet: 'utf-8' }), h('title', REPORT_TITLE), h('style', await stylesheet())];
  const page = h(null, [{ type: 'doctype' }, h('html', { lang: 'en' }, [h('head', head), h('body', main)])]);
  return { html: unified().use(rehypeStringify).stringify(page), doubts: doubts.length };
}

async function doubtSection(doubt: Doubt, copyOf: Map<Line, Copy>, { corrections }: Reviewed) {
  const { layout, line, confidence } = doubt;
  const at = layout.lines.indexOf(line);
  const around = layout.lines.slice(Math.max(0, at - CONTEXT_LINES), at + CONTEXT_LINES + 1);
  const marks = new Map(around.map((near) => [near, copyOf.get(near)?.marks.get(near) ?? '']));
  return h('section.doubt', { dataConfidence: confidence }, [
    h('h3', `${Math.round(confidence * 100)}% sure that line ${line.number} ${describeDecision(doubt)}`),
    h('a.fine-print', { href: `#${copyOf.get(line)?.anchor}` }, `${layout.file}: the whole thread`),
    await sideBySide(layout, around, marks, line),
    h(
      'div.corrections',
      proposeCorrections(doubt).map(({ when, correction }) =>
        toPaste(`If it ${when}`, correction, corrections),
      ),
    ),
  ]);
}

async function threadSection({ layout, lines, marks, anchor }: Copy, { threads, corrections }: Reviewed) {
  const boundaries = boundariesOf(lines);
  const thread = threads.find(({ id, aliases }) => [id, ...aliases].includes(boundaries.thread));
  const title = thread?.titleFrom === 'source' ? undefined : thread?.title;
  const asItStands = { ...boundaries, title, concepts: thread?.concepts };
  return h('section', { id: anchor }, [
    h('h3', thread?.title ?? 'A thread that is not published'),
    h('p.fine-print', `${layout.file}, from line ${lines[0]?.number}`),
    await sideBySide(layout, lines, marks),
    h('div.corrections', toPaste('To confirm or edit this thread', asItStands, corrections)),
  ]);
}

function toPaste(purpose: string, fields: Fields, corrections: FiledCorrection[]): Element {
  const { file, ...earlier } = corrections.find(({ thread }) => thread === fields.thread) ?? {};
  const merged = mergeCorrections('thread' in earlier ? earlier : undefined, fields);
  const where = file ? `paste this over ${basename(file)}` : `save this as curation/${fields.thread}.yaml`;
  return h('div', [h('p.fine-print', `${purpose}, ${where}:`), h('pre', printCorrection(merged))]);
}

async function stylesheet(): Promise<string> {
  const entryPoints = [inPackage('scripts/cli/review/report.css')];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
  return outputFiles.map(({ text }) => text).join('');
}
