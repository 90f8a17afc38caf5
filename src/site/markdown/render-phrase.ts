import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { paragraph } from '../../core/markdown/nodes.ts';
import { parseMarkdown } from '../../core/markdown/parse-markdown.ts';

const renderer = unified().use(remarkRehype).use(rehypeStringify).freeze();

/** Our own inline Markdown as HTML, with no paragraph around it. */
export function renderPhrase(markdown: string): string {
  const children = parseMarkdown(markdown).children.flatMap((node) =>
    node.type === 'paragraph' ? node.children : [],
  );
  const tree = renderer.runSync({ type: 'root', children: [paragraph(...children)] });
  tree.children = tree.children.flatMap((node) => ('children' in node ? node.children : []));
  return renderer.stringify(tree);
}
