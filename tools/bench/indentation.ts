// Strips the indentation from the code of real posts, restores it, and compares with what the authors wrote.
// usage: node tools/bench/indentation.ts FILE...   (JSON Lines, CSV or JSON whose posts hold <pre><code>)
import { readFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { repairCode } from '../../scripts/ingest/restore/repair/code/index.ts';

const NOT_PROGRAMS = new Set(['output', 'text', 'repl']);

function codeBlocks(file: string): string[][] {
  const text = readFileSync(file, 'utf8');
  const strings = text.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  const html = file.endsWith('.csv')
    ? text.replaceAll('""', '"')
    : strings.map((string) => JSON.parse(string) as string).join('');
  return DomUtils.getElementsByTagName('pre', parseDocument(html)).map((pre) =>
    DomUtils.textContent(pre)
      .replaceAll('\t', '    ')
      .split(/\r?\n/)
      .filter((line) => line.trim() !== ''),
  );
}

/** Authors differ in width, so only the direction counts: is each line further in than the last, level or further out? */
function steps(lines: string[]): number[] {
  const widths = lines.map((line) => line.length - line.trimStart().length);
  return widths.slice(1).map((width, row) => Math.sign(width - (widths[row] ?? 0)));
}

const table: Record<string, { lines: number; restored: number; leftFlat: number }> = {};
for (const written of process.argv.slice(2).flatMap(codeBlocks)) {
  const expected = steps(written);
  const [block, another] = repairCode(
    written.map((line) => line.trim()),
    { usualLanguage: 'scala', flattened: true },
  );
  if (!block?.lang || another || NOT_PROGRAMS.has(block.lang) || expected.every((step) => step === 0))
    continue;
  const row = (table[block.lang] ??= { lines: 0, restored: 0, leftFlat: 0 });
  row.lines += expected.length;
  row.restored += steps(block.value.split('\n')).filter((step, index) => step === expected[index]).length;
  row.leftFlat += expected.filter((step) => step === 0).length;
}
console.table(table);
