import type { RootContent } from 'mdast';
import { UserError } from '../../lib/errors.ts';
import { parseFile } from '../../lib/markdown/limits.ts';
import { type Policy, sanitise } from '../../lib/markdown/sanitise.ts';

const LONGEST_LIST = 100_000;

/** A `file:` link is only ever resolved as a reference to a copy of this site on disk. */
const isSafe = (url: string) =>
  /^(?:https?|mailto|file):$/.test(URL.parse(url, 'https://site.invalid')?.protocol ?? '');

const NOTES: Policy = {
  // A definition shows nothing, and teachers write comments as one: `[todo]: <> (later)`.
  address: (url, { type }) => (type === 'definition' || (url && isSafe(url)) ? url : undefined),
  rewrite: (node) => [node.type === 'listItem' ? { ...node, checked: null } : node],
};

/** A teacher's Markdown. HTML and unsafe links become text, and images links. Nodes keep their lines. */
export function parseNotes(markdown: string, file: string, policy = NOTES): RootContent[] {
  if (markdown.length > LONGEST_LIST)
    throw new UserError(`${file}: is longer than ${LONGEST_LIST} characters.`);
  return sanitise(parseFile(markdown, file), markdown, policy);
}
