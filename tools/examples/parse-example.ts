import { createRequire } from 'node:module';
import type { Example } from './find-examples.ts';

const { parseStat } = createRequire(import.meta.url)('scalameta-parsers') as {
  parseStat(code: string, options: { dialect: string }): { error?: string };
};

const DIALECTS = { '2.12': ['Scala211', 'Scala212'], '2.13': ['Scala213'], '3': ['Scala3'] };

const dialectsOf = ({ version, library }: Example) =>
  version ? DIALECTS[version] : library ? ['Scala213'] : ['Scala211', 'Scala213'];

/** What is wrong with an example's syntax, in any dialect that it claims. */
export function syntaxFault(example: Example): string | undefined {
  for (const dialect of dialectsOf(example)) {
    const { error } = parseStat(`object Script {\n${example.code}\n}`, { dialect });
    if (example.fails === 'syntax' && !error) return `is marked fails=syntax, but parses as ${dialect}`;
    if (example.fails !== 'syntax' && error) return `does not parse as ${dialect}: ${error}`;
  }
  return undefined;
}
