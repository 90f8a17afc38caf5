// A code block cannot hold a link without changing what is copied, so its link goes in the caption.
import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import { setCodeData } from '../blocks.ts';

/** Tells our links from an author's. */
export const ADDED_LINK = 'added';

export const setBlockLink = (block: Code, dataLinkUrl: string, dataLinkText: string) =>
  setCodeData(block, { dataLinkUrl, dataLinkText });

/** The link that was set on the block which became this `<code>`. */
export function blockLink({ properties: { dataLinkUrl, dataLinkText } }: Element): Element | undefined {
  if (!dataLinkUrl) return undefined;
  return h('a', { className: ADDED_LINK, href: String(dataLinkUrl) }, String(dataLinkText));
}
