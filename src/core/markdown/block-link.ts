// A code block cannot hold a link without changing what is copied, so its link goes in the caption.
import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';

/** Tells our links from an author's. */
export const ADDED_LINK = 'added';

export function setBlockLink(block: Code, url: string, text: string): void {
  const hProperties = { ...block.data?.hProperties, dataLinkUrl: url, dataLinkText: text };
  block.data = { ...block.data, hProperties };
}

/** The link that was set on the block which became this `<code>`. */
export function blockLink({ properties: { dataLinkUrl, dataLinkText } }: Element): Element | undefined {
  if (!dataLinkUrl) return undefined;
  return h('a', { className: ADDED_LINK, href: String(dataLinkUrl) }, String(dataLinkText));
}
