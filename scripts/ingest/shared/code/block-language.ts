import { scanLines } from './scan-lines.ts';
import { isPrintout, plainKind } from './plain-kind.ts';
import { LONGEST_EXAMINED, SIGNS } from './signs.ts';

const SURE = 3;
const LIKELY = 1;
/** Outweighs one likely line of another language, but not a sure one. */
const THREAD_HEAD_START = 1.5;
/** These appear inside the strings and literals of programs, so they must also open the block. */
const OPENING_OF_DATA: Record<string, RegExp> = {
  xml: /^(?:<|\.\.\.)/,
  json: /^(?:[{["]|\.\.\.|\/\/)/,
  sql: /^(?:--|\(|[a-z]+(?: |$))(?!\w+ ?[=:(]\W*")/i,
};
/** `// Java`, `# in Ruby:` */
const LABEL = /^(?:\/\/|#|--|;+) ?(?:in )?([a-z]+)(?: code| version| [\d.]+)?:?$/i;

/** `announced` is the language that the prose above names. It decides only where the lines themselves do not. */
export function blockLanguage(block: string[], threadLanguage: string, announced?: string): string {
  const lines = scanLines(block)
    .filter(({ text, inside }) => inside !== 'string' && text.trim() !== '')
    .map(({ text }) => text.trim().slice(0, LONGEST_EXAMINED));
  const label = LABEL.exec(lines[0] ?? '')?.[1]?.toLowerCase() ?? '';
  if (Object.hasOwn(SIGNS, label) && !Object.hasOwn(OPENING_OF_DATA, label) && label !== 'properties')
    return label;
  if (isPrintout(lines, announced === 'output')) return 'output';

  const statements = lines.filter((line) => !/^(?:\/[/*]|\*)/.test(line));
  let best = { lang: threadLanguage, score: 0 };
  for (const [lang, signs] of Object.entries(SIGNS)) {
    if (OPENING_OF_DATA[lang]?.test(lines[0] ?? '') === false) continue;
    let score = evidence(statements, lang) + (lang === threadLanguage ? THREAD_HEAD_START : 0);
    if (score > 0 && signs.extends) score += evidence(statements, signs.extends);
    if (score > best.score) best = { lang, score };
  }
  if (best.score > THREAD_HEAD_START) return best.lang;
  return plainKind(lines) ?? (announced === 'output' ? undefined : announced) ?? best.lang;
}

function evidence(lines: string[], lang: string): number {
  const signs = SIGNS[lang];
  return lines.reduce(
    (sum, line) => sum + (signs?.sure.test(line) ? SURE : signs?.likely?.test(line) ? LIKELY : 0),
    0,
  );
}
