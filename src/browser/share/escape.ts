// Titles about Scala are full of what each format takes for markup: `_*`, `#::`, `<%`, `List[A]`, `~`, `^`.

/** Besides CommonMark's own, those of tables, strikethrough, notebooks' maths and Pandoc's superscripts. */
export const markdownText = (text: string) => text.replace(/[\\`*_[\]<>&~|$^]/g, '\\$&');

export const markdownUrl = (url: string) => percentEncode(url, /[\s()<>\\|]/g).replaceAll('&', '\\&');

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For text and for a double-quoted attribute alike. */
export const htmlText = (text: string) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);

const LATEX_SIGNS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  // LaTeX's default font has other glyphs in the places of these.
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '`': '\\textasciigrave{}',
  '"': '\\texttt{\\char34}',
  // Scala's other arrow, which pdfLaTeX refuses as a character.
  '⇒': '\\ensuremath{\\Rightarrow}',
  λ: '\\ensuremath{\\lambda}',
};

export const latexText = (text: string) =>
  text
    .replace(/[\\~^<>|`"⇒λ#$%&_{}]/g, (sign) => LATEX_SIGNS[sign] ?? `\\${sign}`)
    // `--` would be set as a dash, and `''` or `,,` as a quotation mark.
    .replace(/([-',])(?=\1)/g, '$1{}');

/**
 * `\href` takes `#`, `%` and `&` bare only outside other commands' arguments, so not in a footnote or a Beamer
 * frame. Escaped, they work everywhere. It has no escape for the rest, which are percent-encoded.
 */
export const latexUrl = (url: string) => percentEncode(url, /[\s\\{}^$]/g).replace(/[#%&]/g, '\\$&');

const percentEncode = (url: string, signs: RegExp) =>
  url.replace(signs, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
