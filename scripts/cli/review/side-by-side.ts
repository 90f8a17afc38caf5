import type { Element } from 'hast';
import { h } from 'hastscript';
import { postTree } from '../../../src/site/markdown/render.ts';
import { isContent, type Layout, type Line } from '../../ingest/shared/layout.ts';
import { assembleThreads } from '../../ingest/restore/assemble.ts';

/** Some lines of a file with their marks, beside what the site makes of them. */
export async function sideBySide(
  layout: Layout,
  lines: Line[],
  marks: Map<Line, string>,
  doubted?: Line,
): Promise<Element> {
  const rows = lines.map((line) =>
    h('tr', { className: line === doubted ? 'doubted' : undefined, dataRole: line.role.value }, [
      h('td', line.number),
      h('td', marks.get(line)),
      h('td', line.text),
    ]),
  );
  const head = h('tr', [h('th', 'Line'), h('th', 'Mark'), h('th', 'Source')]);
  return h('div.pair', [h('table', [head, ...rows]), h('div.prose', await result(layout, lines))]);
}

async function result(layout: Layout, lines: Line[]): Promise<Element[]> {
  const opening = lines.find((line) => isContent(line) || line.role.value === 'title');
  // An excerpt is assembled as if a thread began with it.
  const excerpt = lines.map((line): Line => {
    return line === opening ? { ...line, starts: { ...line.starts, value: 'thread' } } : line;
  });
  const posts = assembleThreads({ ...layout, lines: excerpt }).flatMap((thread) =>
    thread.posts.map((post, index) => ({ post, label: index === 0 ? 'New thread' : 'New post' })),
  );
  return Promise.all(
    posts.map(async ({ post, label }, index) =>
      h('div', [index > 0 ? h('p.eyebrow.boundary', label) : undefined, await postTree(post)]),
    ),
  );
}
