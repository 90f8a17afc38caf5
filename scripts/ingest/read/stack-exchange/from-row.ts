// The dump and the Data Explorer show the same tables.
import { isoDateOf } from '../iso-date.ts';
import type { Answer, Contribution, Question } from './records.ts';

/** Gives the value in a column, or nothing if it is empty. */
export type Row = (column: string) => string | undefined;

export const POST_TYPE = { question: '1', answer: '2' };

export const wholeNumber = (written: string | undefined) =>
  written && /^-?\d{1,15}$/.test(written) ? Number(written) : undefined;

/** Older exports write `<a><b>`, newer ones `|a|b|`. */
export const tagsOf = (written: string | undefined) => written?.match(/[^<>|,;\s]+/g) ?? undefined;

function contribution(row: Row, format: 'html' | 'comment', text: string | undefined): Contribution {
  return {
    id: row('Id') ?? '',
    body: text ? { format, text } : undefined,
    score: wholeNumber(row('Score')),
    date: isoDateOf(row('CreationDate')),
    licence: row('ContentLicense'),
  };
}

const post = (row: Row): Contribution => ({
  ...contribution(row, 'html', row('Body')),
  author: row('OwnerDisplayName'),
  authorId: row('OwnerUserId'),
});

export const questionOf = (row: Row): Question => ({
  ...post(row),
  title: row('Title'),
  tags: tagsOf(row('Tags')),
  acceptedId: row('AcceptedAnswerId'),
  answerCount: wholeNumber(row('AnswerCount')),
});

export const answerOf = (row: Row): Answer => ({ ...post(row), questionId: row('ParentId') ?? '' });

export const commentOf = (row: Row): Contribution => ({
  ...contribution(row, 'comment', row('Text')),
  author: row('UserDisplayName'),
  authorId: row('UserId'),
});
