import type { RootContent } from 'mdast';
import type { Comment, Post, ThreadCopy } from '../../../../src/core/model.ts';
import { convertBody } from '../convert-body.ts';
import { htmlToMdast } from '../html/index.ts';
import type { Shortfalls } from '../shortfalls.ts';
import { threadOf } from '../thread-of.ts';
import { commentToMdast } from './comment-to-mdast.ts';
import { addressAt, creditOf } from './credit.ts';
import { markdownToHtml } from './markdown-to-html.ts';
import { type Answer, type Body, type Contribution, isAnswer, type Question } from './records.ts';
import type { Cache } from '../../../lib/cache/index.ts';

interface Place {
  file: string;
  site: string | undefined;
  shortfalls: Pick<Shortfalls, 'add'>;
}

const oldestFirst = (a: Contribution, b: Contribution) =>
  Date.parse(a.date ?? '') - Date.parse(b.date ?? '') || Number(a.id) - Number(b.id) || 0;

/** A row that has none goes by its line, which means nothing at the source. */
const ownNumber = ({ id }: Contribution) => (/^\d+$/.test(id) ? id : undefined);

/** `toThread`, through the cache. What a thread lacks is kept with it, and said on every run. */
export function rememberThread(
  question: Question,
  answers: Answer[],
  { file, site, shortfalls }: Place,
  cache: Cache,
): ThreadCopy | undefined {
  const { thread, lacks } = cache.namespace('questions')([question, answers, file, site], () => {
    const lacks: [kind: string, which: string][] = [];
    const recorder: Place['shortfalls'] = { add: (...lack) => void lacks.push(lack) };
    return { thread: toThread(question, answers, { file, site, shortfalls: recorder }), lacks };
  });
  for (const lack of lacks) shortfalls.add(...lack);
  return thread;
}

function toThread(question: Question, answers: Answer[], place: Place): ThreadCopy | undefined {
  const { file, site, shortfalls } = place;
  const opening = toPost(question, place);
  if (!opening) return undefined;
  const isAccepted = ({ id, accepted }: Answer) =>
    question.acceptedId ? id === question.acceptedId : accepted === true;
  const replies = answers
    .toSorted(
      (a, b) => +isAccepted(b) - +isAccepted(a) || (b.score ?? 0) - (a.score ?? 0) || oldestFirst(a, b),
    )
    .flatMap((answer) => {
      const post = toPost(answer, place);
      return post ? [{ ...post, accepted: isAccepted(answer) || undefined }] : [];
    });
  const counted = Math.max(question.answerCount ?? 0, answers.length);
  if (counted > answers.length)
    shortfalls.add('questions that lack answers', `${question.id} (has ${answers.length} of ${counted})`);

  return threadOf({
    kind: 'question',
    title: question.title,
    tags: question.tags,
    posts: [opening, ...replies],
    origin: { file },
    source: {
      platform: 'stack-exchange',
      site,
      id: ownNumber(question),
      url: opening.credit?.url,
      duplicateOf: question.duplicateOf?.map((to) => ({ ...to, url: addressAt(site, 'questions', to.id) })),
      missingPosts: counted - replies.length || undefined,
    },
  });
}

function toPost(record: Question | Answer, place: Place): Post | undefined {
  const { id, score } = record;
  const credit = creditOf(record, isAnswer(record) ? 'a' : 'questions', place.site);
  const kind = isAnswer(record) ? 'answers' : 'questions';
  const body = convertBody(() => toMdast(record.body, credit.url), { kind, id }, place.shortfalls);
  if (!body) return undefined;
  const comments = record.comments?.toSorted(oldestFirst).flatMap((each) => toComment(each, place) ?? []);
  return {
    body,
    boundary: 'source',
    credit,
    sourceId: ownNumber(record),
    score,
    comments: comments?.length ? comments : undefined,
  };
}

function toComment(record: Contribution, { site, shortfalls }: Place): Comment | undefined {
  const credit = creditOf(record, 'posts/comments', site);
  const which = { kind: 'comments', id: record.id };
  const body = convertBody(() => toMdast(record.body, credit.url), which, shortfalls);
  return body && { body, credit, score: record.score };
}

function toMdast(body: Body | undefined, base: string | undefined): RootContent[] {
  if (!body) return [];
  if (body.format === 'comment') return commentToMdast(body.text, base);
  return htmlToMdast(body.format === 'html' ? body.text : markdownToHtml(body.text), { base });
}
