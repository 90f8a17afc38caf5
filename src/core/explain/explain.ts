import { desugar } from '../scala/desugar/index.ts';
import { childrenAt } from '../scala/syntax/tree.ts';
import { type Parsed, parseWhole } from '../scala/desugar/parse-whole.ts';
import { isWithinLimits } from '../scala/syntax/limits.ts';
import { syntaxTokens } from '../scala/syntax/syntax-tokens.ts';
import { explainUnderscores, ROLES } from '../scala/underscores/index.ts';
import {
  type Explanation,
  MOST_CHARACTERS,
  type Problem,
  refusal,
  TOO_INTRICATE,
  TOO_LONG,
  type UnderscoreEntry,
} from './explanation.ts';
import { danglingFault, type Fault, groupingFault, parserFault, bracketFault } from './faults.ts';
import { type Input, inputsIn, placeOf } from './inputs.ts';
import { joinInputs, stepsOf, withheldIn } from './steps.ts';

export function explain(pasted: string): Explanation {
  if (pasted.length > MOST_CHARACTERS) return refusal(TOO_LONG);
  // Code copied from a web page is often indented with no-break spaces.
  const text = pasted.replace(/\r\n?/g, '\n').replace(/^[ \u00a0]+/gm, (space) => ' '.repeat(space.length));
  const problems: Problem[] = [];
  const sound: (Input & Parsed)[] = [];
  for (const input of inputsIn(text)) {
    const result = read(input.code);
    if (result && 'root' in result) sound.push({ ...input, ...result });
    else if (result) {
      const { message, range } = result;
      problems.push({ message, place: range && placeOf(text, input, range.start, range.end) });
    }
  }
  const rewritten = sound.map((input) => ({ code: input.code, ...desugar(input.code, input) }));
  return {
    problems: [...problems, ...withheldIn(rewritten)],
    code: joinInputs(sound.map(({ code }) => code)),
    dialects: [...new Set(sound.map(dialectName))],
    underscores: sound.flatMap((input) => underscoresIn(text, input)),
    steps: stepsOf(rewritten),
    assignments: rewritten.flatMap(({ assignments }) => assignments),
  };
}

function read(code: string): Parsed | Fault | undefined {
  const tokens = syntaxTokens(code);
  if (tokens.length === 0) return undefined;
  if (!isWithinLimits(code, tokens)) return { message: TOO_INTRICATE };
  const parsed = parseWhole(code);
  // The tokenizer can miscount brackets in XML and in strings within strings, so the parser is asked first.
  if (parsed) return danglingFault(tokens) ?? groupingFault(code, parsed.root) ?? parsed;
  return bracketFault(tokens) ?? parserFault(code, tokens);
}

function dialectName({ dialect, isAmbiguous }: Parsed): string {
  if (dialect === 'Scala213') return 'Scala 2';
  return isAmbiguous ? 'Scala 3 (Scala 2 would group it differently)' : 'Scala 3';
}

function underscoresIn(text: string, input: Input & Parsed): UnderscoreEntry[] {
  const { underscores, scopes } = explainUnderscores(input.code, childrenAt(input.root, 'stats'));
  return underscores.map(({ offset, role, scope, name }) => {
    const { line, excerpt } = placeOf(text, input, offset, offset + 1);
    const note = name ? `It is the parameter \`${name}\` of this function:` : ROLES[role].meaning;
    return { line, excerpt, role: ROLES[role].name, note, expansion: scopes[scope ?? -1]?.expansion };
  });
}
