// The question, answer and comment types of the API, version 2.
import { decodeHTMLStrict } from 'entities/decode';
import { z } from 'zod';
import { hostOf, normalWebAddress } from '../addresses.ts';
import { cleanLine } from '../../../lib/files/clean-text.ts';
import { flag, id, isObject, listOf, number, optional, text } from '../json-fields.ts';
import { isoDateOf } from '../iso-date.ts';
import type { From } from '../reader.ts';
import type { ThreadCollector } from './thread-collector.ts';
import type { Body, Contribution } from './records.ts';

/** The API escapes every text for HTML, Markdown included. */
const escaped = optional(z.string().transform((value) => decodeHTMLStrict(value)));

const contribution = z.object({
  body: text,
  body_markdown: escaped,
  score: number,
  creation_date: optional(z.union([z.number(), z.string()])),
  content_license: text,
  link: text,
  owner: optional(z.object({ display_name: escaped, user_id: optional(id), link: text })),
});
const comment = contribution.extend({ comment_id: id, post_id: optional(id) });
const answer = contribution.extend({
  answer_id: id,
  question_id: optional(id),
  is_accepted: flag,
  comments: listOf(comment),
});
const question = contribution.extend({
  question_id: id,
  title: escaped,
  tags: listOf(z.string()),
  accepted_answer_id: optional(id),
  answer_count: number,
  answers: listOf(answer),
  comments: listOf(comment),
  closed_details: optional(
    z.object({ original_questions: listOf(z.object({ question_id: id, title: escaped })) }),
  ),
});

/** Says whether `item` was a question, an answer or a comment. */
export function takeApiItem(item: unknown, collector: ThreadCollector, from: From): boolean {
  function takeComments(comments: z.infer<typeof comment>[] = [], post: Pick<Contribution, 'id' | 'site'>) {
    for (const each of comments)
      collector.addComment(recordOf(each, each.comment_id, post.site, 'comment'), post.id, from);
  }
  function takeAnswer(fields: z.infer<typeof answer>, questionId: string, site?: string) {
    const record = recordOf(fields, fields.answer_id, site);
    collector.addAnswer({ ...record, questionId, accepted: fields.is_accepted }, from);
    takeComments(fields.comments, record);
  }
  function takeQuestion(fields: z.infer<typeof question>) {
    const record = {
      ...recordOf(fields, fields.question_id),
      title: fields.title,
      tags: fields.tags,
      acceptedId: fields.accepted_answer_id,
      answerCount: fields.answer_count,
      duplicateOf: fields.closed_details?.original_questions?.map((to) => ({
        id: to.question_id,
        title: cleanLine(to.title),
      })),
    };
    if (!collector.addQuestion(record, from)) return;
    takeComments(fields.comments, record);
    for (const each of fields.answers ?? []) takeAnswer(each, record.id, record.site);
  }

  if (!isObject(item)) return false;
  if ('comment_id' in item) {
    const fields = comment.safeParse(item).data;
    if (fields?.post_id) takeComments([fields], { id: fields.post_id });
    return fields?.post_id !== undefined;
  }
  if ('answer_id' in item) {
    const fields = answer.safeParse(item).data;
    if (fields) takeAnswer(fields, fields.question_id ?? '');
    return fields !== undefined;
  }
  const fields = question.safeParse(item).data;
  if (fields) takeQuestion(fields);
  return fields !== undefined;
}

function recordOf(
  fields: z.infer<typeof contribution>,
  id: string,
  site?: string,
  markup: Body['format'] = 'markdown',
): Contribution {
  const { body, body_markdown: markdown, owner } = fields;
  const authorUrl = normalWebAddress(owner?.link);
  return {
    id,
    body: body ? { format: 'html', text: body } : markdown ? { format: markup, text: markdown } : undefined,
    score: fields.score,
    date: isoDateOf(fields.creation_date),
    author: owner?.display_name,
    authorId: owner?.user_id,
    authorUrl,
    licence: fields.content_license,
    site: site ?? hostOf(normalWebAddress(fields.link) ?? authorUrl),
  };
}
