import type { Root } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Post } from '../model.ts';
import { parseMarkdown } from './parse-markdown.ts';
import { rehypeCodeBlocks } from './rehype-code-blocks.ts';
import { remarkNestHeadings } from './remark-nest-headings.ts';

function renderer(topHeadingLevel: number) {
  const processor = unified()
    .use(remarkNestHeadings, topHeadingLevel)
    .use(remarkRehype)
    .use(rehypeCodeBlocks)
    .use(rehypeStringify)
    .freeze();
  return async (tree: Root) => processor.stringify(await processor.run(tree));
}

const underPostHeading = renderer(3);
const underPageTitle = renderer(2);

export const renderPost = ({ body }: Post) =>
  underPostHeading({ type: 'root', children: structuredClone(body) });

export const renderGuide = (markdown: string) => underPageTitle(parseMarkdown(markdown));
