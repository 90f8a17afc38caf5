/** Removes the indentation that all lines share, which a snippet has from the file that it was cut from. */
export function withoutMargin(lines: string[]): string[] {
  const margins = lines.flatMap((line) => /^[ \t]*(?=\S)/.exec(line) ?? []);
  const [first = ''] = margins;
  let width = 0;
  while (width < first.length && margins.every((margin) => margin[width] === first[width])) width++;
  return lines.map((line) => line.slice(width));
}
