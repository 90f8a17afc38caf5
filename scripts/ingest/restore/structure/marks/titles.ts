import { type Line, marked } from '../../../shared/layout.ts';

/** Stack Exchange allows 150 characters and Discourse 255. */
const LONGEST_TITLE = 255;
const TAG_SUFFIX = /(?<=\S) - ([a-z.][a-z\d.+#-]{0,34})$/;

export const couldBeTitle = (text: string) => /\S/.test(text) && text.length <= LONGEST_TITLE;

export const hasTagSuffix = (text: string) =>
  couldBeTitle(text) && TAG_SUFFIX.test(text) && !/^(val|var|def) \S+ =/.test(text);

/** For a line that nothing else on the page shows to be a title. */
export const readsAsTitle = (text: string) =>
  couldBeTitle(text) &&
  /\p{L}/u.test(text) &&
  !/^(\s|\/\/|(val|var|def|import|package) )|[:;,{}=.]$/.test(text);

export function markTitle(line: Line): void {
  line.role = marked('title');
  line.starts = marked('thread');
}

/** `Folding lists - scala` */
export function markTaggedTitle(line: Line): void {
  markTitle(line);
  const suffix = TAG_SUFFIX.exec(line.text);
  if (!suffix) return;
  line.text = line.text.slice(0, suffix.index);
  line.tags = suffix.slice(1);
}
