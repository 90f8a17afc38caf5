import { bucket, machineOf, type Chain, type Note, type Sequence } from '../crf/chain.ts';
import { terseStretches } from '../terse.ts';
import { featuresOf, mannerOf, type LineFeatures } from './line-features.ts';

const LABELS = ['prose', 'code opens', 'code goes on', 'prose resumes'];
export const CODE_LABELS = ['code opens', 'code goes on'];

export function codeLabel(afterCode: boolean, code: boolean): string {
  if (code) return afterCode ? 'code goes on' : 'code opens';
  return afterCode ? 'prose resumes' : 'prose';
}

/** Tells code from prose. `line` features judge a line, and `join` features how it follows the one before. */
export const CODE_CHAIN: Chain<'line' | 'join'> = {
  labels: LABELS,
  columns: { line: [CODE_LABELS], join: LABELS.map((label) => [label]) },
  machine: machineOf<boolean>(
    {
      start: false,
      kinds: 1,
      move(afterCode, _kind, label) {
        const code = CODE_LABELS.includes(label);
        return label === codeLabel(afterCode, code) ? { to: code, transitions: [label] } : undefined;
      },
      end: () => [],
    },
    LABELS,
  ),
};

const COUNTS = [1, 2, 3, 4, 6, 9, 14];
const LENGTHS = [4, 10, 20, 40, 80, 120, 200, 400];
/** Snippets are often unbalanced, so a bracket, comment or string that stays open for longer is forgotten. */
const LONGEST_ENCLOSURE = 40;

const readsAsSentence = (features: LineFeatures) =>
  features.form !== 'comment' &&
  features.grammarWords >= 2 &&
  /^[A-Z]/.test(features.text) &&
  '.:?!'.includes(features.ending);

/** For each line, the kind of pair that opens above it and closes on or below it. */
function enclosures(lineFeatures: LineFeatures[]): string[] {
  const inside = lineFeatures.map(() => 'nothing');
  let brackets: number[] = [];
  let comment: number | undefined;
  let string: number | undefined;
  const close = (opener: number | undefined, closer: number, kind: string) => {
    if (opener !== undefined && closer - opener <= LONGEST_ENCLOSURE)
      inside.fill(kind, opener + 1, closer + 1);
  };
  for (const [at, features] of lineFeatures.entries()) {
    if (features.text.startsWith('/*')) comment = at;
    if (features.text.endsWith('*/')) {
      close(comment, at, 'comment');
      comment = undefined;
    }
    if (features.text.split('"""').length === 2) {
      close(string, at, 'string');
      string = string === undefined ? at : undefined;
    }
    if (readsAsSentence(features) && comment === undefined) brackets = [];
    for (let n = 0; n < features.opened; n++) brackets.push(at);
    for (let n = 0; n > features.opened; n--) close(brackets.pop(), at, 'brackets');
  }
  return inside;
}

function describeLine(features: LineFeatures, note: Note) {
  const { tokens, shapes, form, ending, text } = features;
  note('form', form);
  note('first token', tokens[0] ?? '');
  note('last token', tokens.at(-1) ?? '');
  note('first shape', shapes[0] ?? '');
  note('first shapes', `${shapes[0]} ${shapes[1] ?? ''}`);
  note('first shape and ending', `${shapes[0]} ${ending}`);
  note('ending', ending);
  note('length', bucket(text.length, LENGTHS));
  note('grammar words', bucket(features.grammarWords, COUNTS));
  note('longest phrase', bucket(features.longestPhrase, COUNTS));
  note('share of words', 'plain', (2 * features.plainWords) / tokens.length);
  note('share of words', 'grammar', (4 * features.grammarWords) / tokens.length);
  note('trailing comment', features.trailingComment);
  note('brackets opened', Math.sign(features.opened));
  const share = 1 / Math.sqrt(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    note('token', tokens[at]!, share);
    if (at) note('shape pair', `${shapes[at - 1]} ${shapes[at]}`, share);
  }
}

const NO_LINE = featuresOf('');

export function codeSequence(lineFeatures: LineFeatures[]): Sequence<'line' | 'join'> {
  const inside = enclosures(lineFeatures);
  const manners = lineFeatures.map(mannerOf);
  const terse = terseStretches(lineFeatures.map(({ text }) => text));
  return {
    kinds: lineFeatures.map(() => 0),
    describe(step, { line, join }) {
      const features = lineFeatures[step]!;
      const [before = NO_LINE, after = NO_LINE] = [lineFeatures[step - 1], lineFeatures[step + 1]];
      describeLine(features, line);
      const manner = manners[step]!;
      const [above = 'none', below = 'none'] = [manners[step - 1], manners[step + 1]];
      line('manner', manner);
      line('symbols', bucket(features.symbols, COUNTS));
      line('manner and ending', `${manner} ${features.ending}`, 0.7);
      line('manner and ending before', `${manner} ${before.ending}`, 0.7);
      line('manner and next', `${manner} ${below}`, 0.7);
      line('manner and last', `${manner} ${above}`, 0.7);
      if (terse[step]) {
        line('terse manner', manner, 2);
        line('terse form', features.form);
      }
      join('manner', manner, 0.7);
      join('manner before', above, 0.7);
      line('inside', inside[step]!);
      line('first line', step === 0);
      line('ending of next', after.ending, 0.5);
      join('form', features.form);
      join('form before', before.form);
      join('ending', features.ending, 0.5);
      join('ending before', before.ending);
      join('first shape', features.shapes[0] ?? '', 0.5);
      join('last token before', before.tokens.at(-1) ?? '', 0.5);
      join('sentence before', readsAsSentence(before));
      join('brackets opened before', Math.sign(before.opened));
      join('inside', inside[step]!);
      join('opens alike', features.text.slice(0, 3) === before.text.slice(0, 3));
      join('shaped alike', features.shapes[0] === before.shapes[0] && features.ending === before.ending);
    },
  };
}
