// What the dump, the API and the Data Explorer have in common.
import type { SourceReference } from '../../../../src/core/model.ts';

/** `comment` is the small part of Markdown that comments are written in. */
export interface Body {
  format: 'html' | 'markdown' | 'comment';
  text: string;
}

export interface Contribution {
  id: string;
  body?: Body;
  score?: number;
  /** ISO 8601. */
  date?: string;
  author?: string;
  authorId?: string;
  authorUrl?: string;
  licence?: string;
  /** The host, if known. */
  site?: string;
}

export interface Answer extends Contribution {
  questionId: string;
  accepted?: boolean;
  comments?: Contribution[];
}

export interface Question extends Contribution {
  title?: string;
  tags?: string[];
  acceptedId?: string;
  answerCount?: number;
  duplicateOf?: SourceReference[];
  comments?: Contribution[];
}

export const isAnswer = (post: Question | Answer): post is Answer => 'questionId' in post;
