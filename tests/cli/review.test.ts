import { readFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { userFolder } from '../support/cli.ts';
import { readJson, SEALED_THREAD } from '../support/sources.ts';

// Nothing marks where this page's second thread passes from one post to the next.
const PAGE = `${SEALED_THREAD}
Related

Is <script>alert(1)</script> allowed in a title?

I keep a list of scores and want the best three of them.
val scores = List(4, 9, 1, 7)
Sorting gives me the worst first.
That is the default order.
Maybe reverse it.
scores.sorted.reverse.take(3)
A heap would do as well.
It depends on the size.
`;

const byClass = (name, nodes) => DomUtils.findAll((node) => node.attribs.class === name, nodes);

async function review(folder) {
  await folder.must('review', 'page.txt', '--out', 'review.html', '--json', 'threads.json');
  const html = readFileSync(folder.path('review.html'), 'utf8');
  const { threads } = readJson(folder.path('threads.json'));
  return { html, threads, doubts: byClass('doubt', parseDocument(html).children) };
}

test('the report puts the least certain decision first, and keeps source text as text', async () => {
  using folder = userFolder({ 'page.txt': PAGE });
  const { html, doubts } = await review(folder);
  const confidences = doubts.map((doubt) => Number(doubt.attribs['data-confidence']));
  expect(confidences.length).toBeGreaterThan(1);
  expect(confidences).toEqual(confidences.toSorted((a, b) => a - b));
  expect(html).toContain('&#x3C;script>alert(1)');
  expect(html).not.toContain('<script');
});

test('a correction pasted from the report reverses its decision and settles it', async () => {
  using folder = userFolder({ 'page.txt': PAGE });
  const before = await review(folder);
  const heading = (doubt) => DomUtils.textContent(doubt.children[0]);
  const doubt = before.doubts.find((candidate) => heading(candidate).endsWith('post'));
  const [correction] = DomUtils.getElementsByTagName('pre', byClass('corrections', [doubt]));
  folder.write({ 'curation/mine.yaml': DomUtils.textContent(correction) });

  const after = await review(folder);
  const posts = ({ threads }) => threads.flatMap((thread) => thread.posts).length;
  expect(posts(after) - posts(before)).toBe(heading(doubt).includes('starts') ? -1 : 1);
  expect(after.doubts.map(heading)).not.toContain(heading(doubt));
  expect(after.html).toContain('paste this over mine.yaml');
});

test('the report never overwrites a file that is not a report', async () => {
  using folder = userFolder({ 'page.txt': PAGE });
  const { status, stderr } = await folder.run('review', 'page.txt', '--out', 'page.txt');
  expect(status).toBe(1);
  expect(stderr).toContain('page.txt: cannot be written: it exists and is not an earlier report');
  expect(readFileSync(folder.path('page.txt'), 'utf8')).toBe(PAGE);
});
