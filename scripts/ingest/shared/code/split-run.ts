import { isCaretLine } from '../../../../src/core/scala/transcript.ts';
import { scanLines } from './scan-lines.ts';
import { anyOf, LONGEST_EXAMINED } from './signs.ts';

export interface Part {
  kind: 'source' | 'repl' | 'output';
  lines: string[];
}

/** The start of something that a compiler, a build tool or a crashing program says. */
const MESSAGE = anyOf(
  /^(?:<console>|<pastie>|\S+\.(?:scala|sc|java|kts?|hs)):\d+:|^[ew]: \S*\/|^-- (?:\[E\d+\] )?[\w ]*(?:Error|Warning)/,
  /^(?:[Ee]rror|[Ww]arning|ERROR|WARNING|WARN|SEVERE|INFO|FAILURE)(?::(?! ?[A-Z]\w*(?:,|\)| =|$))| [-[\d])/,
  /^\[(?:error|warn|info|success|ERROR|WARN|WARNING|INFO|DEBUG)\]|^\[?(?:\d{4}-\d\d-\d\d[ T]|\d\d\/\d\d\/\d\d )?\d\d:\d\d:\d\d\b/,
  /^(?:Exception in thread|Caused by:|Traceback \(most)|^(?:[a-z]\w*\.)+[A-Z][\w$]*(?:Exception|Error)(?::|$)|^[A-Z]\w+(?:Exception|Error): /,
  /^at [\w$./<>@#-]+ ?\(.*(?::\d+|Source|Method|<console>|\.scala)\)|^\.\.\. \d+ (?:more|elided)|^BUILD (?:FAILED|SUCCESS)|^> Task :|^java: /,
  /^(?:[Tt]ype mismatch[;:.]|found +: |required: [A-Z(a-z]\S*[^,]$|not found: (?:value|type|object) |missing (?:parameter type|arguments? )|Unresolved reference)/,
  /^:\d+: (?:error|warning):|^illegal (?:start of|inheritance|cyclic)|^(?:'.{1,3}'|identifier) expected but |^reassignment to val/,
  /^value \S+ is not a member of|^(?:could not find implicit|ambiguous (?:reference|implicit)|overloaded method|wrong number of|cannot find symbol|[Cc]annot resolve )/,
);
/** What the REPL says of a value, pasted without its prompt. */
const RESULT =
  /^(?:val )?res\d* ?: \S|^\w+: [\w.]+(?:\[.*\])? = [^,]|^defined (?:function|class|trait|object|module) /;
const PROMPT = /^scala>|^@(?: |$)/;
const LAUNCH = /^Welcome to Scala|^\S*[$>] ?scala(?:$| -)/;
/** With its version, the greeting proves a session even where the prompts were lost in copying. */
const BANNER = /^\**Welcome to Scala (?:version )?\d+\.\d/;
/** Lines that no message has, other than as its quotation of the source. */
const DEFINITION =
  /^(?:(?:private|public|protected|implicit|override|final|sealed|abstract|case|lazy|static) )*(?:(?:def|fun|va[lr]) .*[={]|(?:class|object|trait|interface|void) \w.*[{)]$|import \w+\.)/;

/** Divides a run of code lines where source gives way to a transcript or to output, and back. */
export function splitRun(run: string[]): Part[] {
  const lines = run.map((line) => line.trim().slice(0, LONGEST_EXAMINED));
  const enclosed = enclosedLines(run);
  const lastPrompt = lines.findLastIndex((line) => PROMPT.test(line));
  const firstResult = startOfTrailingResults(lines, enclosed);
  const parts: Part[] = [];
  let kind: Part['kind'] = 'source';
  for (const [index, line] of lines.entries()) {
    if (PROMPT.test(line) || BANNER.test(line) || (LAUNCH.test(line) && index < lastPrompt)) kind = 'repl';
    else if (kind === 'source') {
      if (index === firstResult || (MESSAGE.test(line) && !enclosed[index])) kind = 'output';
    } else if (
      (kind === 'output' || (lastPrompt >= 0 && index > lastPrompt + 1)) &&
      resumesSource(lines, index, kind)
    )
      kind = 'source';
    if (parts.at(-1)?.kind !== kind) parts.push({ kind, lines: [] });
    parts.at(-1)?.lines.push(run[index] ?? '');
  }
  return withLeadIns(parts);
}

/** For each line, whether it stands inside a comment, a string or a pair of brackets. */
function enclosedLines(run: string[]): boolean[] {
  let depth = 0;
  return scanLines(run).map(({ inside, tokens }) => {
    const enclosed = depth > 0 || inside !== undefined;
    for (const { kind, paired } of tokens) if (paired) depth += kind === 'open' ? 1 : -1;
    return enclosed;
  });
}

/** Results between lines of code stay there: a worksheet reads better whole than as many tiny blocks. */
function startOfTrailingResults(lines: string[], enclosed: boolean[]): number | undefined {
  let start: number | undefined;
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index] ?? '';
    if (enclosed[index] || line === '') continue;
    if (!RESULT.test(line)) break;
    start = index;
  }
  const interleaved = lines.slice(0, start).some((line, index) => !enclosed[index] && RESULT.test(line));
  return interleaved ? undefined : start;
}

function resumesSource(lines: string[], index: number, after: Part['kind']): boolean {
  const [before = '', line = '', next = ''] = [lines[index - 1], lines[index], lines[index + 1]];
  if (!DEFINITION.test(line) || isCaretLine(next)) return false;
  // A transcript's replies and unprompted continuations look like definitions too.
  if (after === 'repl')
    return !/^(?:va[lr]|import) /.test(line) && (RESULT.test(before) || isCaretLine(before));
  return (
    !MESSAGE.test(next) &&
    (isCaretLine(before) ||
      (line.startsWith('import ') && DEFINITION.test(next)) ||
      RESULT.test(before) ||
      /^at |\bfound$/.test(before) ||
      (!MESSAGE.test(before) && DEFINITION.test(next)))
  );
}

/**
 * Words before a message, such as a heading or the program's own printing, are output too.
 * Comments before a transcript belong to it.
 */
function withLeadIns(parts: Part[]): Part[] {
  const [first, second, ...rest] = parts;
  if (first?.kind !== 'source' || !second) return parts;
  const joined = [{ kind: second.kind, lines: [...first.lines, ...second.lines] }, ...rest];
  if (second.kind === 'repl')
    return first.lines.every((line) => /^\s*(?:\/\/|$)/.test(line)) ? joined : parts;
  const quotesSource = first.lines.length === 2 && isCaretLine(first.lines[1]?.trim() ?? '');
  const isWords = first.lines.every((line) => !/[;{}=]|\w\(|^\s*\$ /.test(line));
  return isWords || quotesSource ? joined : parts;
}
