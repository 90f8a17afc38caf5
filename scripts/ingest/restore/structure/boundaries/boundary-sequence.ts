import { bucket, type Note, type Sequence } from '../chain/chain.ts';
import { kindOf, type Group } from './boundary-chain.ts';
import { Cohesion, echoes } from './cohesion.ts';
import type { Passage } from './passages.ts';

const LENGTHS = [15, 40, 80, 160, 320];
const DISTANCES = [1, 2, 3, 5, 9, 25];
/** In passages: about a paragraph, a post and a thread. */
const WINDOWS = [2, 5, 12];
/** Shorter lines repeat by chance. */
const SHORTEST_QUOTE = 20;
/** Scaling a feature down makes the fit trust it less, which suits rare wordings. */
const WORDING = 0.6;

function describeVoice(passage: Passage, note: Note) {
  const { words } = passage;
  note('ending', passage.ending);
  for (const cue of passage.openings) note('opening', cue);
  for (const cue of passage.mentions) note('mentions', cue);
  const distinct = new Set(words);
  for (const word of distinct) note('word', word, 2 / Math.sqrt(distinct.size + 4));
  note('person', personOf(distinct));
}

function personOf(words: Set<string>): string {
  const first = ['i', "i'm", "i've", 'my', 'me'].some((word) => words.has(word));
  const second = ['you', "you're", "you'll", 'your'].some((word) => words.has(word));
  return first ? (second ? 'both' : 'first') : second ? 'second' : 'none';
}

function describeOpening(passage: Passage, note: Note) {
  const { words, lines, code, length, ending } = passage;
  note('ending', ending);
  if (code) return;
  note('length', bucket(length, LENGTHS));
  note('first letter', /^[A-Z]/.test(lines[0]!) ? 'capital' : /^[a-z]/.test(lines[0]!) ? 'small' : 'none');
  note('first word', words[0] ?? '', WORDING);
  note('first words', `${words[0]} ${words[1] ?? ''}`, WORDING);
  for (const cue of passage.openings) note('opening', cue);
  for (const cue of passage.mentions) note('mentions', cue);
  for (const word of words.slice(1, 8)) note('early word', word, WORDING / 2);
  const distinct = new Set(words);
  for (const word of distinct) note('word', word, 1 / Math.sqrt(distinct.size + 4));
  note('person', personOf(distinct));
}

function describeClosing(passage: Passage, note: Note) {
  const { words, code, length, ending } = passage;
  note('ending before', ending);
  if (code) return note('lines of code before', bucket(passage.lines.length, [2, 4, 10]));
  note('length before', bucket(length, LENGTHS));
  note('first word before', words[0] ?? '', WORDING);
  note('last word before', words.at(-1) ?? '', WORDING);
  for (const cue of passage.openings) note('opening before', cue);
  for (const cue of passage.mentions) note('mentions before', cue);
  const distinct = new Set(words);
  for (const word of distinct) note('word before', word, 1 / Math.sqrt(distinct.size + 4));
}

/** The share of terms met again within so many passages, drawn to zero when there are few terms. */
const shareWithin = (distances: number[], from: number, to: number) =>
  distances.filter((distance) => distance >= from && distance <= to).length / (distances.length + 2);

function vocabularyOf(passages: Passage[]) {
  const cohesion = new Cohesion(passages);
  const back = cohesion.distances(-1);
  const ahead = cohesion.distances(1);
  const across = WINDOWS.map((size) =>
    passages.map((_, at) => cohesion.similarity(at - size, at, at, at + size)),
  );
  return (at: number, note: Note) => {
    for (const [n, size] of WINDOWS.entries()) {
      const similarities = across[n]!;
      const here = similarities[at]!;
      const around = similarities.slice(Math.max(at - 3, 1), at + 4);
      note('similarity across', size, 3 * Math.sqrt(here));
      note('rise to next gap', size, 6 * (Math.sqrt(similarities[at + 1] ?? here) - Math.sqrt(here)));
      note('rise to last gap', size, at > 1 ? 6 * (Math.sqrt(similarities[at - 1]!) - Math.sqrt(here)) : 0);
      if (here <= Math.min(...around)) note('least similar nearby', size);
    }
    for (const [name, of] of [
      ['this', at],
      ['before', at - 1],
      ['next', at + 1],
    ] as const) {
      note('terms just seen', name, 3 * shareWithin(back[of] ?? [], 1, 2));
      note('terms seen earlier', name, 3 * shareWithin(back[of] ?? [], 3, 20));
      note('terms unseen', name, 3 * shareWithin(back[of] ?? [], 21, Infinity));
      note('terms soon again', name, 3 * shareWithin(ahead[of] ?? [], 1, 2));
      note('terms later again', name, 3 * shareWithin(ahead[of] ?? [], 3, 20));
    }
    note('like the opening', 'this', 3 * cohesion.similarity(0, Math.min(at, 3), at, at + 1));
  };
}

export function boundarySequence(passages: Passage[]): Sequence<Group> {
  const describeVocabulary = vocabularyOf(passages);
  const redefined = echoes(passages, ({ defines }) => defines);
  const repeated = echoes(passages, ({ lines }) => lines.filter(({ length }) => length >= SHORTEST_QUOTE));
  return {
    kinds: passages.map(kindOf),
    describe(at, { voice, gap }) {
      const [before, passage, next] = [passages[at - 1], passages[at]!, passages[at + 1]];
      const echo = `${passage.code ? 'code' : 'prose'} ${bucket(repeated[at]!, DISTANCES)}`;
      describeVoice(passage, voice);
      voice('repeats', echo);
      if (passage.code) voice('lines of code', bucket(passage.lines.length, [2, 4, 10, 25]));
      if (!before) return;
      describeOpening(passage, gap);
      describeClosing(before, gap);
      describeVocabulary(at, gap);
      gap('endings', `${before.ending} ${passage.ending}`, WORDING);
      gap('endings before', `${passages[at - 2]?.ending} ${before.ending}`, WORDING);
      gap('neighbours', [before, passage, next].map((one) => (one ? kindOf(one) : 'end')).join(' '), WORDING);
      gap('repeats', echo);
      gap('opens alike', !passage.code && passage.words[0] === before.words[0]);
      if (next?.code) gap('next code redefines', bucket(redefined[at + 1]!, DISTANCES));
      for (const cue of next?.openings ?? []) gap('opening of next', cue, WORDING);
    },
  };
}
