import { bucket, type Note, type Sequence } from '../crf/chain.ts';
import { terseStretches } from '../terse.ts';
import { kindOf, type Group } from './boundary-chain.ts';
import { echoes, quotations } from './cohesion.ts';
import type { Passage } from './passages.ts';
import { vocabularyOf } from './vocabulary.ts';

const LENGTHS = [15, 40, 80, 160, 320];
const DISTANCES = [1, 2, 3, 5, 9, 25];
/** Shorter lines repeat by chance. */
const SHORTEST_QUOTE = 20;
/** Scaling a feature down makes the fit trust it less, which suits rare wordings and loose context. */
const WORDING = 0.7;
const CONTEXT = 0.4;

function describeVoice(passage: Passage, note: Note) {
  const { words } = passage;
  note('ending', passage.ending);
  for (const cue of passage.openings) note('opening', cue);
  for (const cue of passage.mentions) note('mentions', cue);
  const distinct = new Set(words);
  for (const word of distinct) note('word', word, 3 / Math.sqrt(distinct.size + 4));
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
  for (const word of distinct) note('word', word, 1.2 / Math.sqrt(distinct.size + 4));
  note('person', personOf(distinct));
}

function describeClosing(passage: Passage, note: Note) {
  const { words, code, length, ending } = passage;
  note('ending before', ending);
  if (code) return note('lines of code before', bucket(passage.lines.length, [2, 4, 10]));
  note('length before', bucket(length, LENGTHS));
  note('first word before', words[0] ?? '', WORDING);
  for (const word of words.slice(-8)) note('late word before', word, WORDING / 2);
  note('last word before', words.at(-1) ?? '', WORDING);
  for (const cue of passage.openings) note('opening before', cue);
  for (const cue of passage.mentions) note('mentions before', cue);
  const distinct = new Set(words);
  for (const word of distinct) note('word before', word, 1.2 / Math.sqrt(distinct.size + 4));
}

const answersAnother = ({ openings, mentions }: Passage) =>
  [...openings, ...mentions].some((cue) => ['rival', 'verdict', 'other answers', 'also can'].includes(cue));

export function boundarySequence(passages: Passage[]): Sequence<Group> {
  const describeVocabulary = vocabularyOf(passages);
  const terse = terseStretches(passages.flatMap(({ lines }) => lines));
  const redefined = echoes(passages, ({ defines }) => defines);
  const repeated = echoes(passages, ({ lines }) => lines.filter(({ length }) => length >= SHORTEST_QUOTE));
  const quoted = quotations(passages);
  return {
    kinds: passages.map(kindOf),
    describe(at, { voice, gap }) {
      const [before, passage, next] = [passages[at - 1], passages[at]!, passages[at + 1]];
      const echo = `${passage.code ? 'code' : 'prose'} ${bucket(repeated[at]!, DISTANCES)}`;
      // A quotation speaks in the voice of whoever was quoted.
      if (quoted[at]) voice('quotation', true, 2);
      else describeVoice(passage, voice);
      voice('repeats', echo);
      if (passage.code) voice('lines of code', bucket(passage.lines.length, [2, 4, 10, 25]));
      if (!before) return;
      if (quoted[at]) gap('quotation', 'this', 2);
      else describeOpening(passage, gap);
      if (quoted[at - 1]) gap('quotation', 'before', 2);
      else describeClosing(before, gap);
      describeVocabulary(at, gap);
      if (terse[passage.at]) {
        gap('terse', 'any');
        gap('terse ending before', before.ending);
        gap('terse ending', passage.ending);
        if (answersAnother(passage)) gap('terse', 'answers another', 2);
      }
      gap('position', bucket(at, DISTANCES), CONTEXT);
      gap('passages left', bucket(passages.length - at, DISTANCES), CONTEXT);
      gap('endings', `${before.ending} ${passage.ending}`, CONTEXT);
      gap('endings before', `${passages[at - 2]?.ending} ${before.ending}`, CONTEXT);
      gap('neighbours', [before, passage, next].map((one) => (one ? kindOf(one) : 'end')).join(' '), CONTEXT);
      gap('repeats', echo, CONTEXT);
      gap('opens alike', !passage.code && passage.words[0] === before.words[0], CONTEXT);
      if (next?.code) gap('next code redefines', bucket(redefined[at + 1]!, DISTANCES), CONTEXT);
      for (const cue of next?.openings ?? []) gap('opening of next', cue, WORDING);
    },
  };
}
