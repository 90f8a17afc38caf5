import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { parseMarkdown } from '../../core/markdown/parse-markdown.ts';

const renderer = unified().use(remarkRehype).use(rehypeStringify).freeze();

/** Our own inline Markdown as HTML, with no paragraph around it. */
export function renderPhrase(markdown: string): string {
  const children = parseMarkdown(markdown).children.flatMap((node) =>
    node.type === 'paragraph' ? node.children : [],
  );
  const { children: blocks } = renderer.runSync({
    type: 'root',
    children: [{ type: 'paragraph', children }],
  });
  return renderer.stringify({
    type: 'root',
    children: blocks.flatMap((node) => ('children' in node ? node.children : [])),
  });
}
