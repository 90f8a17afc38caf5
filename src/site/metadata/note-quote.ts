import type { Blockquote, Paragraph } from 'mdast';
import { describeHistory, type NoteData } from '../../core/guides/note-schema.ts';
import { parseMarkdown } from '../../core/markdown/parse-markdown.ts';
import { link, paragraph } from '../../core/markdown/nodes.ts';

const phrasesOf = (markdown: string) => (parseMarkdown(markdown).children[0] as Paragraph).children;

/** A dated-advice note, set apart from the post that it concerns. */
export const noteQuote = ({ title, history, body, docs }: NoteData & { body: string }): Blockquote => ({
  type: 'blockquote',
  children: [
    paragraph('Dated Scala · a note from this site'),
    paragraph(
      ...phrasesOf(title),
      `: ${describeHistory(history)}. `,
      ...phrasesOf(body),
      ' ',
      link(docs, 'Scala’s docs'),
    ),
  ],
});
