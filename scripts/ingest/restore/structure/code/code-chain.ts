import { bucket, machineOf, type Chain, type Note, type Sequence } from '../chain/chain.ts';
import { terseStretches } from '../terse.ts';
import { lookOf, mannerOf, type Look } from './look.ts';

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
        return label === codeLabel(afterCode, code) ? { to: code, habits: [label] } : undefined;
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

const readsAsSentence = (look: Look) =>
  look.form !== 'comment' &&
  look.grammarWords >= 2 &&
  /^[A-Z]/.test(look.text) &&
  '.:?!'.includes(look.ending);

/** For each line, the kind of pair that opens above it and closes on or below it. */
function enclosures(looks: Look[]): string[] {
  const inside = looks.map(() => 'nothing');
  let brackets: number[] = [];
  let comment: number | undefined;
  let string: number | undefined;
  const close = (opener: number | undefined, closer: number, kind: string) => {
    if (opener !== undefined && closer - opener <= LONGEST_ENCLOSURE)
      inside.fill(kind, opener + 1, closer + 1);
  };
  for (const [at, look] of looks.entries()) {
    if (look.text.startsWith('/*')) comment = at;
    if (look.text.endsWith('*/')) {
      close(comment, at, 'comment');
      comment = undefined;
    }
    if (look.text.split('"""').length === 2) {
      close(string, at, 'string');
      string = string === undefined ? at : undefined;
    }
    if (readsAsSentence(look) && comment === undefined) brackets = [];
    for (let n = 0; n < look.opened; n++) brackets.push(at);
    for (let n = 0; n > look.opened; n--) close(brackets.pop(), at, 'brackets');
  }
  return inside;
}

function describeLine(look: Look, note: Note) {
  const { tokens, shapes, form, ending, text } = look;
  note('form', form);
  note('first token', tokens[0] ?? '');
  note('last token', tokens.at(-1) ?? '');
  note('first shape', shapes[0] ?? '');
  note('first shapes', `${shapes[0]} ${shapes[1] ?? ''}`);
  note('first shape and ending', `${shapes[0]} ${ending}`);
  note('ending', ending);
  note('length', bucket(text.length, LENGTHS));
  note('grammar words', bucket(look.grammarWords, COUNTS));
  note('longest phrase', bucket(look.longestPhrase, COUNTS));
  note('share of words', 'plain', (2 * look.plainWords) / tokens.length);
  note('share of words', 'grammar', (4 * look.grammarWords) / tokens.length);
  note('trailing comment', look.trailingComment);
  note('brackets opened', Math.sign(look.opened));
  const share = 1 / Math.sqrt(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    note('token', tokens[at]!, share);
    if (at) note('shape pair', `${shapes[at - 1]} ${shapes[at]}`, share);
  }
}

const NO_LINE = lookOf('');

export function codeSequence(looks: Look[]): Sequence<'line' | 'join'> {
  const inside = enclosures(looks);
  const manners = looks.map(mannerOf);
  const terse = terseStretches(looks.map(({ text }) => text));
  return {
    kinds: looks.map(() => 0),
    describe(step, { line, join }) {
      const [before = NO_LINE, look = NO_LINE, after = NO_LINE] = [
        looks[step - 1],
        looks[step],
        looks[step + 1],
      ];
      describeLine(look, line);
      const [above = 'none', manner = 'none', below = 'none'] = [
        manners[step - 1],
        manners[step],
        manners[step + 1],
      ];
      line('manner', manner);
      line('symbols', bucket(look.symbols, COUNTS));
      line('manner and ending', `${manner} ${look.ending}`, 0.7);
      line('manner and ending before', `${manner} ${before.ending}`, 0.7);
      line('manner and next', `${manner} ${below}`, 0.7);
      line('manner and last', `${manner} ${above}`, 0.7);
      if (terse[step]) {
        line('terse manner', manner, 2);
        line('terse form', look.form);
      }
      join('manner', manner, 0.7);
      join('manner before', above, 0.7);
      line('inside', inside[step]!);
      line('first line', step === 0);
      line('ending of next', after.ending, 0.5);
      join('form', look.form);
      join('form before', before.form);
      join('ending', look.ending, 0.5);
      join('ending before', before.ending);
      join('first shape', look.shapes[0] ?? '', 0.5);
      join('last token before', before.tokens.at(-1) ?? '', 0.5);
      join('sentence before', readsAsSentence(before));
      join('brackets opened before', Math.sign(before.opened));
      join('inside', inside[step]!);
      join('opens alike', look.text.slice(0, 3) === before.text.slice(0, 3));
      join('shaped alike', look.shapes[0] === before.shapes[0] && look.ending === before.ending);
    },
  };
}
