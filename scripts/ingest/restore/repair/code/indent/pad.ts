/** Deeper than any real snippet. Without a limit, a file of opening brackets would grow quadratically. */
const WIDEST_INDENT = 80;

export function pad(line: string, level: number, width = 1): string {
  return line === '' ? line : ' '.repeat(Math.min(level * width, WIDEST_INDENT)) + line;
}
