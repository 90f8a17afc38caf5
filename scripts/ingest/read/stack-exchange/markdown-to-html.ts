import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { parseWithinLimits } from '../../../lib/markdown/limits.ts';
import { UserError } from '../../../lib/errors.ts';

/** The site allows 30,000 characters, and 65,536 on a few. */
const LONGEST = 100_000;

const renderer = unified()
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true })
  .freeze();

/** Posts mix HTML into their Markdown, so the result is unsafe until it has been through `htmlToMdast`. */
export function markdownToHtml(markdown: string): string {
  if (markdown.length > LONGEST) throw new UserError(`over ${LONGEST} characters of Markdown`);
  const refuse = () => new UserError('Markdown too densely marked to parse');
  return renderer.stringify(renderer.runSync(parseWithinLimits(markdown, { refuse })));
}
