import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { assembleThreads } from '../../scripts/ingest/restore/assemble.ts';
import { layoutOf } from './assemble-layout.ts';

// Each folder holds a source named after its shape, and the HTML of its posts in expected.txt.
const FIXTURES = join(import.meta.dirname, '../fixtures/prose');
const html = unified()
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true });

for (const name of readdirSync(FIXTURES))
  test(`the prose repair ${name.replaceAll('-', ' ')}`, () => {
    const read = (file) => readFileSync(join(FIXTURES, name, file), 'utf8');
    const source = readdirSync(join(FIXTURES, name)).find((file) => file !== 'expected.txt');
    const [thread] = assembleThreads(layoutOf(read(source), source.replace('.txt', '')));
    const posts = thread.posts.map(({ body }) =>
      html.stringify(html.runSync({ type: 'root', children: body })),
    );
    const actual = `${posts.join('\n---\n').replace(/<pre>.*?<\/pre>/gs, '<pre>…</pre>')}\n`;
    expect(actual).toBe(read('expected.txt'));
  });
