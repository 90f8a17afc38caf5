import { htmlText, latexText, latexUrl, markdownText, markdownUrl } from './escape.ts';

export interface Link {
  url: string;
  text: string;
  /** The address of its embed view, if it has one. */
  embedUrl?: string;
}

export interface Snippet {
  format: string;
  code: string;
}

const FRAME_HEIGHT = 480;

/** The link, ready to paste into each kind of course material. */
export function snippetsOf({ url, text, embedUrl }: Link): Snippet[] {
  const line = text.replace(/\s+/g, ' ').trim();
  return [
    { format: 'URL', code: url },
    { format: 'Markdown', code: `[${markdownText(line)}](${markdownUrl(url)})` },
    { format: 'HTML', code: `<a href="${htmlText(url)}">${htmlText(line)}</a>` },
    { format: 'LaTeX', code: `\\href{${latexUrl(url)}}{${latexText(line)}}` },
    ...(embedUrl ? [{ format: 'iframe', code: frameOf(embedUrl, line) }] : []),
  ];
}

/** Sized by attributes, because learning platforms often strip styles. */
const frameOf = (url: string, title: string) =>
  `<iframe src="${htmlText(url)}" title="${htmlText(title)}" width="100%" height="${FRAME_HEIGHT}" loading="lazy"></iframe>`;
