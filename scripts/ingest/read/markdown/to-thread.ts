import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { inlineText } from '../../../../src/core/blocks.ts';
import { heading } from '../../../../src/core/markdown/nodes.ts';
import type { Credit, Post, ThreadCopy } from '../../../../src/core/model.ts';
import { parseOrRefuse } from '../../../lib/markdown/limits.ts';
import { parseSourceAddress } from '../../shared/source-address.ts';
import { cleanLine, cleanText } from '../../../lib/files/clean-text.ts';
import type { SourceFile } from '../find-files.ts';
import { labelCode } from '../label-code.ts';
import { readAnswerHeading } from './answer-heading.ts';
import { type Fault, faultsOf } from './fault.ts';
import { isDate, parseFrontMatter, splitFrontMatter } from './front-matter.ts';
import { makeSafe } from './make-safe.ts';
import { checkLines } from './scan.ts';

/** An answer that names no author is by the thread's. One that does shares only its address and licence. */
function creditOfAnswer(own: Credit, thread: Credit): Credit {
  return {
    ...own,
    author: own.author ?? thread.author,
    date: own.date ?? (own.author ? undefined : thread.date),
    url: own.url ?? thread.url,
    licence: own.licence ?? thread.licence,
  };
}

function toPosts(nodes: RootContent[], credit: Credit, fault: Fault): Post[] {
  const posts: Post[] = [{ body: [], boundary: 'source', credit }];
  const lines = [nodes[0]?.position?.start.line];
  for (const node of nodes) {
    const answer = node.type === 'heading' && readAnswerHeading(node);
    if (!answer) {
      const isLabel = node === nodes[0] && node.type === 'heading' && /^question:?$/i.test(inlineText(node));
      if (!isLabel) posts.at(-1)?.body.push(node);
      continue;
    }
    const line = node.position?.start.line;
    const { date } = answer.credit;
    if (date && !isDate(date)) throw fault(line, `${date} is not a date.`);
    if (answer.accepted && posts.some(({ accepted }) => accepted))
      throw fault(line, 'only one answer can be accepted.');
    lines.push(line);
    posts.push({
      body: answer.subject ? [heading(2, answer.subject)] : [],
      boundary: 'source',
      credit: creditOfAnswer(answer.credit, credit),
      accepted: answer.accepted || undefined,
    });
  }
  const empty = posts.findIndex(({ body }) => body.length === 0);
  if (empty >= 0)
    throw fault(lines[empty], empty > 0 ? 'this answer has no text.' : 'the question has no text.');
  return posts;
}

export function toThread(written: string, { path, name }: SourceFile): ThreadCopy {
  const fault = faultsOf(path);
  const text = cleanText(written);
  const { yaml, body } = splitFrontMatter(text);
  checkLines(body, fault);
  const { tags, author, date, licence, license, address: url, ...matter } = parseFrontMatter(yaml, fault);
  const nodes = makeSafe(
    parseOrRefuse(body, (line, cause) => fault(line, `${cause}.`)),
    body,
  );

  const [first] = nodes;
  const headline = first?.type === 'heading' && first.depth === 1 ? cleanLine(inlineText(first)) : undefined;
  const title = matter.title ?? headline;
  if (!title)
    throw fault(1, 'the thread has no title. Add "title:" to the front matter, or start with "# Title".');
  if (headline?.replaceAll('`', '') === title.replaceAll('`', '')) nodes.shift();

  const posts = toPosts(nodes, { author, date, url, licence: licence ?? license }, fault);
  const bodies = posts.map((post) => post.body);
  for (const block of bodies.flat()) visit(block, (node) => void delete node.position);
  labelCode(bodies, title, tags);
  const { site, id } = parseSourceAddress(url ?? '') ?? {};
  return {
    kind: 'question',
    title,
    titleFrom: 'source',
    tags,
    posts,
    origin: { file: name },
    source: { platform: 'markdown', site, id, url },
  };
}
