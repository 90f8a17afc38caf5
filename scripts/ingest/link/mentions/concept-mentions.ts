import { routes } from '../../../../src/core/routes.ts';
import type { Concept } from '../../../../src/core/guides/guide-schemas.ts';
import { memoize } from '../../shared/performance.ts';
import { TermTrie } from '../../shared/terms/term-trie.ts';
import { phraseTokens, spansOf } from '../../shared/terms/tokenize.ts';
import { type Candidate, overlaps, type Passage } from './passage.ts';
import { type Word, wordsOf } from './words.ts';

const QUOTATION = /"[^"\n]{1,300}"|“[^”\n]{1,300}”/g;
/** `a set` is the idea; `set` may be a verb, and `the set` is one value. */
const ARTICLE = /^an?$/;

const stem = memoize((word: string) => phraseTokens(word)[0] ?? word);
const stemsOf = (words: Word[]) => words.map(({ text }) => stem(text));

/** Makes a function that finds where a passage names one of `slugs`, the concepts of its thread. */
export function conceptFinder(concepts: Concept[]): (passage: Passage, slugs: string[]) => Candidate[] {
  const names = new TermTrie<Concept>();
  const otherSenses = new TermTrie<Concept>();
  const bySlug = new Map(concepts.map((concept) => [concept.slug, concept]));
  for (const concept of concepts) {
    for (const name of namesOf(concept)) names.add(name, concept);
    for (const phrase of concept.evidence.ignore) {
      if (/^[a-z' -]+$/i.test(phrase)) otherSenses.add(stemsOf(wordsOf(phrase)), concept);
    }
  }

  return ({ text, code }, slugs) => {
    if (slugs.length === 0) return [];
    const words = wordsOf(text);
    const stems = stemsOf(words);
    const matches = names.findAll(stems);
    const isNamed = matches.some(({ value }) => slugs.includes(value.slug));
    const excluded = isNamed ? otherSenses.findAll(stems) : [];
    const quoted = isNamed ? spansOf(QUOTATION, text) : [];

    const inWords = matches.flatMap((match) => {
      const { value: concept, start: first, end: last } = match;
      if (!slugs.includes(concept.slug)) return [];
      const span = { start: words[first]!.start, end: words[last - 1]!.end };
      const isName =
        /^[\p{L} -]+$/u.test(text.slice(span.start, span.end)) &&
        standsAlone(text, span.start, span.end) &&
        (last - first > 1 || !concept.evidence.commonplace || ARTICLE.test(stems[first - 1] ?? '')) &&
        ![...code, ...quoted].some((other) => overlaps(other, span)) &&
        !excluded.some((other) => other.value === concept && overlaps(other, match)) &&
        !matches.some((other) => overlaps(other, match) && other.end - other.start > last - first);
      return isName ? [{ concept, span }] : [];
    });
    const inCode = code.flatMap((span) => {
      const name = text.slice(span.start, span.end);
      const concept = slugs.map((slug) => bySlug.get(slug)).find((own) => own && isIdentifierOf(own, name));
      return concept && /^\p{L}+$/u.test(name) ? [{ concept, span }] : [];
    });
    return [...inWords, ...inCode]
      .sort((a, b) => a.span.start - b.span.start)
      .map(({ concept, span }) => ({
        ...span,
        kind: 'concept',
        url: routes.concept(concept.slug),
        title: `Guide: ${concept.title}`,
      }));
  };
}

/** A synonym of one word, such as `record` or `view`, serves search but is everyday English unless it is evidence too. */
function namesOf({ title, synonyms, evidence }: Concept): string[][] {
  const telling = new Set(evidence.phrases.map((phrase) => phraseTokens(phrase).join(' ')));
  const isTelling = (name: string) => telling.has(phraseTokens(name).join(' '));
  const singular = evidence.commonplace ? [title.replace(/s$/, '')] : [];
  const names = [title, ...singular, ...synonyms.filter(isTelling)].map((name) => stemsOf(wordsOf(name)));
  return [...new Map(names.map((name) => [name.join(' '), name])).values()];
}

const isIdentifierOf = ({ title, evidence }: Concept, name: string) =>
  evidence.code.includes(name) || title === `${name}s`;

/** Not a piece of `non-strict`, `xs.fold` or `Option[A]`. */
const standsAlone = (text: string, start: number, end: number) =>
  !/[\w\])][-./]$/.test(text.slice(Math.max(0, start - 2), start)) &&
  !/^(?:[-./]\w|[[(])/.test(text.slice(end, end + 2));
