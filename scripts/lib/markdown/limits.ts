// The one way to parse Markdown that we did not write. The limits are stated in docs/manual/files-and-limits.md.
import type { Nodes, Root } from 'mdast';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
import { faultAt } from '../errors.ts';

/** The parser is quadratic in a passage's marks, a line's nesting and a file's blocks. What reads its tree recurses. */
export const MARKDOWN_LIMITS = { marks: 3000, lines: 10_000, cells: 10_000, depth: 100 };

/** Forty marks of quotes or lists, or a list item under as many others. */
const TOO_DEEP = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}|^[ \t>]{80,}(?:[-+*]|\d{1,9}[.)])[ \t]/;
/** A blank line or a bullet, either of which ends any paragraph. */
const STARTS_PASSAGE = /^[ \t]*$|^ {0,3}[-+*] +\S/;
/** The row of dashes under a table's head. Every later row is padded to its width. */
const TABLE_RULE = /^[ \t>|:]*-[-|: \t]*$/;

export class MarkdownRefused extends RangeError {}

type Refuse = (line: number, cause: string) => Error;
const withCauseAlone: Refuse = (_, cause) => new MarkdownRefused(cause);

/** Past a limit, throws the error that `refuse` makes. */
export function parseWithinLimits(
  markdown: string,
  { mostLines = MARKDOWN_LIMITS.lines, refuse = withCauseAlone } = {},
): Root {
  let [marks, lines, columns, cells] = [0, 0, 0, 0];
  // Fenced code counts too: only the parser can tell for sure where a fence is.
  for (const [at, text] of markdown.split(/\r\n?|\n/).entries()) {
    if (STARTS_PASSAGE.test(text)) [marks, columns, cells] = [0, 0, 0];
    if (TABLE_RULE.test(text)) columns = Math.max(columns, text.match(/-+/g)?.length ?? 0);
    if ((cells += columns) > MARKDOWN_LIMITS.cells)
      throw refuse(at + 1, `a table of over ${MARKDOWN_LIMITS.cells} cells`);
    marks += text.replace(/[^*_~[\]<`]+/g, '').length;
    if (marks > MARKDOWN_LIMITS.marks)
      throw refuse(
        at + 1,
        `too much markup: over ${MARKDOWN_LIMITS.marks} marks of Markdown with no blank line between them`,
      );
    if (TOO_DEEP.test(text)) throw refuse(at + 1, 'lists or quotes are nested too deeply');
    if (text && ++lines > mostLines) throw refuse(at + 1, `over ${mostLines} lines of Markdown`);
  }
  const tree = parseMarkdown(markdown);
  assertShallow(tree, MARKDOWN_LIMITS.depth, refuse);
  return tree;
}

function assertShallow(node: Nodes, room: number, refuse: Refuse): void {
  if (room === 0) throw refuse(node.position?.start.line ?? 1, 'markup is nested too deeply');
  if ('children' in node) for (const child of node.children) assertShallow(child, room - 1, refuse);
}

/** As `parseWithinLimits`, for the Markdown of a file. */
export const parseFile = (markdown: string, file: string) =>
  parseWithinLimits(markdown, { refuse: (line, cause) => faultAt(file, line, `${cause}.`) });
