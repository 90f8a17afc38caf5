import type { RootContent } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import type { Comment, Post } from '../../core/model.ts';
import { remembered } from '../remembered.ts';
import { parseMarkdown } from '../../core/markdown/parse-markdown.ts';
import { rehypeCodeBlocks } from './rehype-code-blocks.ts';
import { rehypeHeadingIds } from './rehype-heading-ids.ts';
import { rehypeScrollTables } from './rehype-scroll-tables.ts';
import { remarkExampleCaptions } from './remark-example-captions.ts';
import { remarkNestHeadings } from './remark-nest-headings.ts';

function renderer(topHeadingLevel: number) {
  return unified()
    .use(remarkNestHeadings, topHeadingLevel)
    .use(remarkExampleCaptions)
    .use(remarkRehype)
    .use(rehypeCodeBlocks)
    .use(rehypeStringify)
    .freeze();
}

const underPostHeading = renderer(3)().use(rehypeScrollTables).freeze();
const underPageTitle = renderer(2)().use(rehypeHeadingIds).freeze();

const rootOf = (body: RootContent[]) => ({ type: 'root' as const, children: structuredClone(body) });

export const postTree = ({ body }: Pick<Post, 'body'>) => underPostHeading.run(rootOf(body));

const renderPostBody = remembered('posts', async (body: RootContent[]) =>
  underPostHeading.stringify(await postTree({ body })),
);

export const renderPost = async ({ body }: Post | Comment) => renderPostBody(body);

const renderUnderTitle = async (body: RootContent[]) =>
  underPageTitle.stringify(await underPageTitle.run(rootOf(body)));

export const renderPageBody = remembered('page-bodies', renderUnderTitle);

export const renderGuide = remembered('guide-pages', (markdown: string) =>
  renderUnderTitle(parseMarkdown(markdown).children),
);
