import type { RootContent } from 'mdast';
import { inlineText } from '../../../../src/core/blocks.ts';
import { heading } from '../../../../src/core/markdown/nodes.ts';
import type { Credit, Post, ThreadCopy } from '../../../../src/core/model.ts';
import { faultAt } from '../../../lib/errors.ts';
import { parseSourceAddress } from '../../shared/source-address.ts';
import { cleanLine, cleanText } from '../../../lib/files/clean-text.ts';
import { splitFrontMatter } from '../../../lib/markdown/front-matter.ts';
import { parseFile } from '../../../lib/markdown/limits.ts';
import { type Policy, sanitise, withoutPositions } from '../../../lib/markdown/sanitise.ts';
import { fenceLanguage } from '../../shared/code/named-language.ts';
import { imageLabel, safeAddress } from '../addresses.ts';
import type { SourceFile } from '../find-files.ts';
import { labelCode } from '../label-code.ts';
import { readAnswerHeading } from './answer-heading.ts';
import { isDate, readFields } from './fields.ts';
import { checkLines } from './scan.ts';

const POLICY: Policy = {
  address: (url) => safeAddress(url),
  describeImage: imageLabel,
  rewrite(node) {
    if (node.type === 'code') {
      const lang = node.lang === 'repl' ? 'repl' : fenceLanguage(node.lang ?? '');
      return [{ type: 'code', lang, value: node.value }];
    }
    if (node.type !== 'listItem') return [node];
    const [first] = node.children;
    if (typeof node.checked === 'boolean' && first?.type === 'paragraph')
      first.children.unshift({ type: 'text', value: node.checked ? '[x] ' : '[ ] ' });
    return [{ ...node, checked: null }];
  },
};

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

function toPosts(nodes: RootContent[], credit: Credit, path: string): Post[] {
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
    if (date && !isDate(date)) throw faultAt(path, line, `${date} is not a date.`);
    if (answer.accepted && posts.some(({ accepted }) => accepted))
      throw faultAt(path, line, 'only one answer can be accepted.');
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
    throw faultAt(path, lines[empty], empty > 0 ? 'this answer has no text.' : 'the question has no text.');
  return posts;
}

export function toThread(written: string, { path, name }: SourceFile): ThreadCopy {
  const { yaml, bodyInPlace: body } = splitFrontMatter(cleanText(written));
  checkLines(body, path);
  const { tags, author, date, licence, license, address: url, ...matter } = readFields(yaml, path);
  const nodes = sanitise(parseFile(body, path), body, POLICY);

  const [first] = nodes;
  const headline = first?.type === 'heading' && first.depth === 1 ? cleanLine(inlineText(first)) : undefined;
  const title = matter.title ?? headline;
  if (!title)
    throw faultAt(
      path,
      1,
      'the thread has no title. Add "title:" to the front matter, or start with "# Title".',
    );
  if (headline?.replaceAll('`', '') === title.replaceAll('`', '')) nodes.shift();

  const posts = toPosts(nodes, { author, date, url, licence: licence ?? license }, path);
  const bodies = posts.map((post) => withoutPositions(post.body));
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
