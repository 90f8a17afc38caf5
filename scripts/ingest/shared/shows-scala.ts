import type { ThreadCopy } from '../../../src/core/model.ts';
import { type Part, partsOf } from './parts.ts';

const NAMES = /\b(?:scala[cz23]?|dotty|sbt|akka)\b/i;

// A block's language is no sign: unlabelled code is taken to be Scala.
const SYNTAX = [
  /\bval \w{1,40} ?[:=]/,
  /\bdef \w{1,40}(?: ?[:=[]|\(\w{1,40} ?:)/,
  /\bcase (?:class [A-Z]|[^\n]{1,80}=>)/,
  /\b(?:List|Seq|Vector|Map|Set|Array|Option|Future)(?:\[[A-Z_(]|\([\d"'])/,
  /[({] ?_(?:\.[a-z_]| [-+*<>=%])/,
  /\b(?:fold|reduce)(?:Left|Right)\b/,
];

/** Whether the thread names Scala or holds something written in it. */
export function showsScala(parts: readonly Part[]): boolean {
  return parts.some(({ block: { text } }) => NAMES.test(text) || SYNTAX.some((sign) => sign.test(text)));
}

/** Scrapes and written threads were chosen for this site. An export may be about anything, and has to show it. */
export function isOffTopic(thread: Pick<ThreadCopy, 'title' | 'tags' | 'posts' | 'source'>): boolean {
  const { source } = thread;
  if (!source || source.platform === 'markdown' || NAMES.test(source.site ?? '')) return false;
  // Most say so in a tag, which spares reading their posts.
  return !thread.tags.some((tag) => NAMES.test(tag)) && !showsScala(partsOf(thread));
}
