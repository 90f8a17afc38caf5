import type { Blockquote, Paragraph, Root, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';
import { copyTree, nodesOf } from '../../core/markdown/trees.ts';
import { remarkNestHeadings } from '../markdown/remark-nest-headings.ts';
import type { Comment, LinkedPost, LinkedThread } from '../../core/model.ts';
import { type ThreadEntry, threadEntry } from '../../core/thread-entry.ts';
import { routes } from '../../core/routes.ts';
import type { SiteSettings } from '../settings.ts';
import { type CreditPart, creditParts } from './credit-parts.ts';
import { count, nameOfPost } from '../../core/wording.ts';
import { factLine, heading, link, paragraph } from '../../core/markdown/nodes.ts';
import type { Note } from '../../core/guides/guide-schemas.ts';
import { describeHistory } from '../../core/guides/note-schema.ts';
import { parseMarkdown } from '../../core/markdown/parse-markdown.ts';
import * as facts from './post-facts.ts';
import * as provenance from './provenance.ts';

export type MarkdownSite = Pick<SiteSettings, 'title' | 'address' | 'licence'>;

/** Of some fifty patterns for what to escape, only those for the characters at hand are tried, which is much quicker. */
const text: Handle = (node, parent, state, info) => {
  const inContext = info.before + node.value + info.after;
  const unsafe = state.unsafe.filter(({ character }) => inContext.includes(character));
  return defaultHandlers.text(node, parent, { ...state, unsafe }, info);
};

const STYLE: Options = { bullet: '-', handlers: { text }, extensions: [gfmToMarkdown()] };
const WAY_TO_ROOT = '../../';

/** The thread as GitHub-flavoured Markdown. */
export function threadMarkdown(thread: LinkedThread, site: MarkdownSite, notes: Note[]): string {
  const notesOn = ({ anchor }: LinkedPost) =>
    thread.notes
      .filter(({ posts }) => posts[0] === anchor)
      .flatMap(({ slug }) => notes.filter((note) => note.slug === slug).map(noteQuote));
  const entry = threadEntry(thread);
  const tree: Root = {
    type: 'root',
    children: [
      heading(1, thread.title),
      paragraph('From ', link(routes.thread(thread.id), site.title), '.'),
      ...closureOf(entry),
      ...thread.posts.flatMap((post, index) => [
        heading(2, link(routes.thread(thread.id, post.anchor), nameOfPost(thread.kind, index))),
        ...creditOf(post, thread),
        ...notesOn(post),
        ...bodyOf(post),
        ...commentsOn(post),
      ]),
      ...sourceOf(entry),
      ...factLine([site.licence]),
    ],
  };
  for (const node of nodesOf([tree], 'link'))
    if (/^\/(?!\/)/.test(node.url)) node.url = (site.address ?? WAY_TO_ROOT) + node.url.slice(1);

  return toMarkdown(tree, STYLE);
}

function bodyOf({ body }: Comment): RootContent[] {
  const tree: Root = { type: 'root', children: copyTree(body) };
  remarkNestHeadings(3)(tree);
  return tree.children;
}

const phrasesOf = (markdown: string) => (parseMarkdown(markdown).children[0] as Paragraph).children;

/** A dated-advice note, set apart from the post that it concerns. */
const noteQuote = ({ title, history, body, docs }: Note): Blockquote => ({
  type: 'blockquote',
  children: [
    paragraph('Dated Scala · a note from this site'),
    paragraph(
      ...phrasesOf(title),
      `: ${describeHistory(history)}. `,
      ...phrasesOf(body),
      ' ',
      link(docs, 'Scala’s docs'),
    ),
  ],
});

const phraseOf = ({ text, href }: CreditPart) => (href ? link(href, text) : text);

const creditOf = (post: LinkedPost, { kind }: LinkedThread) =>
  factLine([
    post.accepted && facts.ACCEPTED,
    facts.scoreOf(post, kind),
    ...creditParts(post.credit).map(phraseOf),
    post.boundary === 'inferred' && link(`${routes.about}#restoration`, 'start inferred'),
  ]);

const closureOf = (thread: ThreadEntry) =>
  facts.duplicateTargets(thread).map((target) => paragraph(`${facts.DUPLICATE_NOTICE} `, phraseOf(target)));

function commentsOn(post: LinkedPost): RootContent[] {
  const quotes = (post.comments ?? []).map((comment) => ({
    type: 'blockquote',
    children: [...bodyOf(comment), ...factLine(facts.commentParts(comment, post).map(phraseOf))],
  })) as Blockquote[];
  return quotes.length > 0 ? [heading(3, count(quotes.length, 'comment')), ...quotes] : [];
}

function sourceOf(thread: ThreadEntry): RootContent[] {
  const search = provenance.searchForOriginal(thread);
  const source = provenance.sourceNotice(thread);
  const origins = thread.origins.map(({ file, lines }) => file + provenance.linesOf(lines));
  return [
    heading(2, 'Where this came from'),
    paragraph(thread.sample ? provenance.SAMPLE_NOTICE : 'Posts belong to their authors.'),
    ...(source ? [paragraph(...source.map(phraseOf))] : []),
    ...(provenance.hasLostCredit(thread)
      ? [paragraph(`${provenance.lostCreditNotice(thread)} `, link(search.url, search.text), '.')]
      : []),
    ...factLine([provenance.TITLE_NOTICES[thread.titleFrom]]),
    paragraph(`${provenance.originsHeading(thread)} ${origins.join('; ')}.`),
    ...factLine([
      thread.mentions.length > 0 &&
        `Links from the posts to this site’s pages were added${thread.source ? ' or redirected' : ''} here.`,
    ]),
  ];
}
