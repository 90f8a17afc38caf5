// A block's anchor rides on its mdast node, from where remark-rehype hands it to the `<code>` element.
import type { Code } from 'mdast';

export function setCodeAnchor(block: Code, dataAnchor: string): void {
  block.data = { ...block.data, hProperties: { ...block.data?.hProperties, dataAnchor } };
}

/** Every code block of a linked thread has one. */
export const codeAnchorOf = (block: Code) => block.data?.hProperties?.dataAnchor as string | undefined;
