import type { Block } from '../../../src/core/blocks.ts';
import type { Concept } from '../../../src/core/guides/guide-schemas.ts';
import { type Match, TermTrie } from '../shared/terms/term-trie.ts';
import { codeTokens, phraseTokens } from '../shared/terms/tokenize.ts';

/** One term of one concept's evidence. */
export interface Clue {
  slug: string;
  strength: number;
}

export const STRONG = 1;
/** It takes about three weak terms to say as much as one that names the concept. */
const WEAK = 0.35;
const IGNORED = 0;

/** The evidence of all concepts, arranged for lookup. */
export class EvidenceIndex {
  private readonly phrases = new TermTrie<Clue>();
  private readonly code = new TermTrie<Clue>();
  private readonly languages = new TermTrie<Clue>();
  private readonly concepts: Map<string, Concept>;

  constructor(concepts: readonly Concept[]) {
    this.concepts = new Map(concepts.map((concept) => [concept.slug, concept]));
    for (const { slug, evidence } of concepts) {
      const add = (trie: TermTrie<Clue>, runs: string[][], strength: number) => {
        for (const run of runs) if (run.length > 0) trie.add(run, { slug, strength });
      };
      add(this.phrases, evidence.phrases.map(phraseTokens), STRONG);
      add(this.phrases, evidence.weakPhrases.map(phraseTokens), WEAK);
      add(this.phrases, evidence.ignore.map(phraseTokens), IGNORED);
      add(this.code, evidence.code.map(codeTokens), STRONG);
      add(this.code, evidence.weakCode.map(codeTokens), WEAK);
      add(this.code, evidence.ignore.map(codeTokens), IGNORED);
      add(this.languages, evidence.languages.map(phraseTokens), STRONG);
    }
  }

  buildsOn(slug: string, foundation: string): boolean {
    return this.concepts.get(slug)?.buildsOn.includes(foundation) ?? false;
  }

  isCommonplace(slug: string): boolean {
    return this.concepts.get(slug)?.evidence.commonplace ?? false;
  }

  /** One entry for each occurrence. Prose is searched for code too, since inline code is often unmarked. */
  cluesIn(block: Block): Clue[] {
    const others =
      block.kind === 'code'
        ? this.languages.findAll(phraseTokens(block.lang))
        : withoutIgnored(this.phrases.findAll(phraseTokens(block.text)));
    return [...withoutIgnored(this.code.findAll(codeTokens(block.text))), ...others].map(
      (match) => match.value,
    );
  }
}

function withoutIgnored(matches: Match<Clue>[]): Match<Clue>[] {
  const ignored = new Set<string>();
  for (const { value, start, end } of matches)
    if (value.strength === IGNORED) for (let at = start; at < end; at++) ignored.add(`${value.slug} ${at}`);
  if (ignored.size === 0) return matches;
  return matches.filter(({ value, start }) => !ignored.has(`${value.slug} ${start}`));
}
