import { printParseErrorCode, visit } from 'jsonc-parser';

/** Exports nest under ten deep, and this parser recurses. */
const DEEPEST = 100;
/** The lists whose entries are worth keeping alone: questions and a topic's posts. */
const LIST_OF_ENTRIES = /^(?:(?:\d+\.)?(?:items|post_stream\.posts)\.)?\d+$/;

export interface Salvage {
  values: unknown[];
  /** The first fault, if there is one. Its line counts from 0. */
  fault?: { line: number; cause: string };
}

class Stop extends Error {}

/**
 * For text that `JSON.parse` refuses: one value after another, as `jq` prints them, and of the first damaged one,
 * the entries that were whole.
 */
export function parseDamaged(text: string): Salvage {
  const salvage: Salvage = { values: [] };
  const open: { closer: string; isEntry: boolean }[] = [];
  let [start, linesBefore] = [0, 0];
  let whole: { end: number; closers: string } | undefined;

  function fail(line: number, cause: string): never {
    salvage.fault = { line: linesBefore + line, cause };
    throw new Stop();
  }
  const begin =
    (closer: string) =>
    (_at: number, _length: number, line: number, _column: number, path: () => unknown[]) => {
      if (open.length >= DEEPEST) fail(line, `nested over ${DEEPEST} deep`);
      open.push({ closer, isEntry: open.length < 5 && LIST_OF_ENTRIES.test(path().join('.')) });
    };
  function end(at: number, _length: number, line: number): void {
    if (!/[\]}]/.test(text[start + at] ?? '')) fail(line, 'cut short');
    const closed = open.pop();
    if (closed?.isEntry || open.length === 0)
      whole = { end: start + at + 1, closers: open.reduce((outer, { closer }) => closer + outer, '') };
    if (open.length > 0) return;
    linesBefore += line;
    throw new Stop();
  }

  while (!salvage.fault && /\S/.test(text.slice(start))) {
    whole = undefined;
    try {
      visit(
        text.slice(start),
        {
          onObjectBegin: begin('}'),
          onArrayBegin: begin(']'),
          onObjectEnd: end,
          onArrayEnd: end,
          onError(code, at, length, line) {
            const isCutShort = open.length > 0 && !/\S/.test(text.slice(start + at + length));
            fail(line, isCutShort ? 'cut short' : inWords(printParseErrorCode(code)));
          },
        },
        { disallowComments: true },
      );
      fail(0, 'not an object or a list');
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
    }
    // TypeScript does not see that the visitor sets it.
    const kept = whole as { end: number; closers: string } | undefined;
    if (!kept) break;
    try {
      salvage.values.push(JSON.parse(text.slice(start, kept.end) + kept.closers));
    } catch {
      salvage.fault ??= { line: linesBefore, cause: 'invalid character' };
    }
    start = kept.end;
  }
  return salvage;
}

/** `CommaExpected` is `comma expected`. */
const inWords = (code: string) => code.replace(/(?<=.)(?=[A-Z])/g, ' ').toLowerCase();
