/** Removes the indentation that all lines share, which a snippet has from the file that it was cut from. */
export function withoutMargin(lines: string[]): string[] {
  const margins = lines.flatMap((line) => /^[ \t]*(?=\S)/.exec(line) ?? []);
  const [first = ''] = margins;
  let width = 0;
  while (width < first.length && margins.every((margin) => margin[width] === first[width])) width++;
  return lines.map((line) => line.slice(width));
}

/** Deeper than any real snippet. Without a limit, a file of opening brackets would grow quadratically. */
const WIDEST_INDENT = 80;

export function pad(line: string, level: number, width = 1): string {
  return line === '' ? line : ' '.repeat(Math.min(level * width, WIDEST_INDENT)) + line;
}
