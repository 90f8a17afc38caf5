// Shorthand for mdast nodes. A string is always text.
import type { Heading, Link, Paragraph, PhrasingContent } from 'mdast';

type Phrase = string | PhrasingContent;

export const text = (value: string) => ({ type: 'text' as const, value });

const phrasing = (phrases: Phrase[]) =>
  phrases.map((value): PhrasingContent => (typeof value === 'string' ? text(value) : value));

export const paragraph = (...phrases: Phrase[]): Paragraph => ({
  type: 'paragraph',
  children: phrasing(phrases),
});

export const link = (url: string, words: string): Link => ({ type: 'link', url, children: [text(words)] });

export const heading = (depth: Heading['depth'], phrase: Phrase): Heading => ({
  type: 'heading',
  depth,
  children: phrasing([phrase]),
});

/** One line of small facts; nothing if there are none. */
export function factLine(facts: (Phrase | false | undefined)[]): Paragraph[] {
  const known = facts.filter((fact) => !!fact) as Phrase[];
  return known.length > 0 ? [paragraph(...known.flatMap((fact) => [' · ', fact]).slice(1))] : [];
}
