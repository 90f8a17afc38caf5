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
const NESTED = 'lists or quotes are nested too deeply';

export class MarkdownRefused extends RangeError {
  readonly line: number;

  constructor(line: number, cause: string) {
    super(cause);
    this.line = line;
  }
}

/** Throws `MarkdownRefused`, whose message is the cause alone. */
export function parseWithinLimits(markdown: string, mostLines = MARKDOWN_LIMITS.lines): Root {
  let [marks, lines, columns, cells] = [0, 0, 0, 0];
  // Fenced code counts too: only the parser can tell for sure where a fence is.
  for (const [at, text] of markdown.split(/\r\n?|\n/).entries()) {
    if (STARTS_PASSAGE.test(text)) [marks, columns, cells] = [0, 0, 0];
    if (TABLE_RULE.test(text)) columns = Math.max(columns, text.match(/-+/g)?.length ?? 0);
    if ((cells += columns) > MARKDOWN_LIMITS.cells)
      throw new MarkdownRefused(at + 1, `a table of over ${MARKDOWN_LIMITS.cells} cells`);
    marks += text.replace(/[^*_~[\]<`]+/g, '').length;
    if (marks > MARKDOWN_LIMITS.marks)
      throw new MarkdownRefused(
        at + 1,
        `too much markup: over ${MARKDOWN_LIMITS.marks} marks of Markdown with no blank line between them`,
      );
    if (TOO_DEEP.test(text)) throw new MarkdownRefused(at + 1, NESTED);
    if (text && ++lines > mostLines) throw new MarkdownRefused(at + 1, `over ${mostLines} lines of Markdown`);
  }
  const tree = parseMarkdown(markdown);
  assertShallow(tree, MARKDOWN_LIMITS.depth);
  return tree;
}

function assertShallow(node: Nodes, room: number): void {
  if (room === 0) throw new MarkdownRefused(node.position?.start.line ?? 1, 'markup is nested too deeply');
  if ('children' in node) for (const child of node.children) assertShallow(child, room - 1);
}

/** As `parseWithinLimits`, with the error that `refuse` makes of a refusal. */
export function parseOrRefuse(markdown: string, refuse: (line: number, cause: string) => Error): Root {
  try {
    return parseWithinLimits(markdown);
  } catch (error) {
    throw error instanceof MarkdownRefused ? refuse(error.line, error.message) : error;
  }
}

/** As `parseWithinLimits`, for the Markdown of a file. */
export const parseFile = (markdown: string, file: string) =>
  parseOrRefuse(markdown, (line, cause) => faultAt(file, line, `${cause}.`));
