// Distinct threads in the shape of scraped pages: the samples' paragraphs and Scala, dealt out anew and reworded.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadGuides } from '../../../scripts/course/guides/shipped.ts';
import { ingest } from '../../../scripts/ingest/index.ts';
import { STARTER } from '../../../scripts/lib/paths.ts';
import { toBlocks } from '../../../src/core/blocks.ts';
import type { Post } from '../../../src/core/model.ts';
import { madeUp } from '../made-up.ts';

const THREADS_PER_FILE = 5;
const ANSWERS = 3;
/** The samples are terse. This many of their answers make one of a real length. */
const PARTS_PER_ANSWER = 3;
const SHARE_REWORDED = 0.6;
const DECLARED = /\b(?:val|var|def|class|object|trait) (\w+)/g;

export async function writeScrapedFiles(folder: string, amount: number): Promise<void> {
  const { threads } = await ingest([STARTER], { guides: loadGuides(), curation: true, warn() {} });
  const models = threads.filter(({ kind }) => kind === 'question');
  const answers = models.flatMap(({ posts }) => posts.slice(1));
  const { random, pick, word } = madeUp();

  const reword = (prose: string) =>
    prose.replace(/(?<= )[a-z]{4,}\b/g, (old) => (random() < SHARE_REWORDED ? word() : old));

  /** With names and numbers of its own, so that no cache has seen its code. */
  function textOf({ body }: Post): string {
    const blocks = toBlocks(body);
    const code = blocks.flatMap(({ kind, text }) => (kind === 'code' ? text : [])).join('\n');
    const names = new Map([...code.matchAll(DECLARED)].map(([, name]) => [name, name + word()]));
    const rename = (token: string) =>
      /^\d+$/.test(token) ? `${Math.ceil(random() * 99)}` : (names.get(token) ?? token);
    const lines = blocks.map(({ kind, text }) =>
      kind === 'code' ? text.replace(/\w+/g, rename) : reword(text),
    );
    return lines.join('\n').replace(/\n\s+/g, '\n');
  }

  const times = <T>(count: number, make: (at: number) => T) =>
    Array.from({ length: count }, (_, at) => make(at));

  function thread(at: number): string {
    const { title, posts } = pick(models);
    const question = `I have ${times(4, word).join(' and ')} in my project.\n${textOf(posts[0]!)}`;
    const replies = times(ANSWERS, () => times(PARTS_PER_ANSWER, () => textOf(pick(answers))).join('\n'));
    const heading = `In ${word()} ${word()}: ${reword(title)}`;
    // Only a page's first thread has blank lines between its posts.
    return at === 0
      ? [`${heading} - scala`, question, ...replies, 'Related'].join('\n\n')
      : `${heading}\n\n${[question, ...replies].join('\n')}`;
  }

  mkdirSync(folder, { recursive: true });
  for (let file = 0; file * THREADS_PER_FILE < amount; file++) {
    const page = times(Math.min(THREADS_PER_FILE, amount - file * THREADS_PER_FILE), thread);
    writeFileSync(join(folder, `page-${file}.txt`), `${page.join('\n\n')}\n`);
  }
}
