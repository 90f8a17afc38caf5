import { tokenize } from '../../../../../src/core/scala/tokens.ts';
import { isCaretLine } from '../../../../../src/core/scala/transcript.ts';
import { LONGEST_EXAMINED } from '../../../shared/code/signs.ts';

/** Messages whose caret stands under the name that they quote. */
const NAMES_ITS_TOKEN = /not found: (?:value|type|object) (\S+)|\b(?:value|type) (\S+) is not a member of/;

/**
 * Puts an error's `^` back where the message names a token that the quoted line holds just once.
 * Any other stays at the margin, where the page shows it as having lost its position.
 */
export function placeCarets(lines: string[]): string[] {
  return lines.map((line, index) => {
    if (!isCaretLine(line) || !line.endsWith('^') || line.includes('|')) return line;
    const [, missing, member] =
      NAMES_ITS_TOKEN.exec(lines[index - 2]?.slice(0, LONGEST_EXAMINED) ?? '') ?? [];
    const margin = line.slice(0, line.indexOf('^'));
    const quoted = lines[index - 1] ?? '';
    if (!quoted.startsWith(margin)) return line;
    const [token, another] = tokenize(quoted.slice(margin.length)).filter(
      ({ text }) => text === (missing ?? member),
    );
    return token && !another ? margin + ' '.repeat(token.start) + line.slice(margin.length) : line;
  });
}
