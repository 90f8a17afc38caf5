import { toBlocks } from '../../../src/core/blocks.ts';
import type { Mention, Post, Shown, Thread } from '../../../src/core/model.ts';
import { nodesOf } from '../../../src/core/markdown/trees.ts';
import { messagesIn, scalaIn } from './block-parts.ts';

type Finder = (text: string) => Mention[];

/** A thread that asks about a thing comes far before any that only uses it. Each place counts once. */
const WEIGHT = { title: 100, questionProse: 20, answerProse: 6, questionCode: 2, answerCode: 1 };
/** An error that the asker pastes is what the thread is about. */
const PASTED_IN_QUESTION = 50;

const OWN_BLOCKS = ['scala', 'repl', 'output', 'text'];

/** The symbols of a thread, the most telling first. */
export function symbolsShown(thread: Thread, find: Finder, findSpoken: Finder): Shown[] {
  const weights = new Map<string, number>();
  const named = (post: Post) =>
    showsOtherLanguage(thread, post)
      ? []
      : nodesOf(post.body, 'inlineCode').flatMap(({ value }) => symbolAlone(value, find) ?? []);
  const used = (post: Post) =>
    toBlocks(post.body)
      .flatMap((block) => (block.kind === 'code' ? scalaIn(block.text, block.lang) : []))
      .flatMap(find);
  const [question, answers] = [thread.posts.slice(0, 1), thread.posts.slice(1)];
  add(weights, question.flatMap(named), WEIGHT.questionProse);
  add(weights, answers.flatMap(named), WEIGHT.answerProse);
  add(weights, question.flatMap(used), WEIGHT.questionCode);
  add(weights, answers.flatMap(used), WEIGHT.answerCode);
  // `plus` or `cons` in a title means the symbol only if the thread has it.
  const spoken = findSpoken(thread.title).filter(({ slug }) => weights.has(slug));
  add(weights, [...namedInTitle(thread.title, find), ...spoken], WEIGHT.title);
  return ranked(weights);
}

/** The errors of a thread, the most telling first. */
export function errorsShown({ title, posts }: Thread, find: Finder): Shown[] {
  const weights = new Map<string, number>();
  add(weights, find(title), WEIGHT.title);
  const quoted = (post: Post) =>
    toBlocks(post.body)
      .flatMap((block) => (block.kind === 'code' ? messagesIn(block.text, block.lang) : block.text))
      .flatMap(find);
  add(weights, posts.slice(0, 1).flatMap(quoted), PASTED_IN_QUESTION);
  add(weights, posts.slice(1).flatMap(quoted), WEIGHT.answerProse);
  return ranked(weights);
}

/** Whether a symbol in this post's prose could as well be Ruby's or Haskell's. */
export const showsOtherLanguage = ({ concepts }: Thread, { body }: Post) =>
  concepts[0] === 'other-languages' ||
  toBlocks(body).some((block) => block.kind === 'code' && !OWN_BLOCKS.includes(block.lang));

export const isInTitle = ({ weight }: Shown) => weight >= WEIGHT.title;

/** The symbol that is the whole of `code`: that is talking about it, as against using it. */
export const symbolAlone = (code: string, find: Finder): Mention | undefined =>
  find(code).find(({ start, end }) => end - start === code.trim().length);

/** A title is English, where `:` and `?` are punctuation, so only what stands apart counts. */
const namedInTitle = (title: string, find: Finder) =>
  find(title.replace(/["'`“”‘’]|(?<=\S)\?$/g, ' ')).filter(
    ({ start, end }) =>
      !/^[-–:?&/|]$|^[a-z]+$/.test(title.slice(start, end)) &&
      !/[\w\])]/.test(title.charAt(start - 1)) &&
      !/\w/.test(title.charAt(end)),
  );

function add(weights: Map<string, number>, mentions: Mention[], weight: number): void {
  for (const slug of new Set(mentions.map((mention) => mention.slug)))
    weights.set(slug, (weights.get(slug) ?? 0) + weight);
}

const ranked = (weights: Map<string, number>): Shown[] =>
  Array.from(weights, ([slug, weight]) => ({ slug, weight })).sort((a, b) => b.weight - a.weight);
