import { bundledLanguagesInfo } from 'shiki/langs';

const NAMES = new Map([
  ...bundledLanguagesInfo.flatMap(({ id, name, aliases = [] }) =>
    [id, ...aliases].map((key) => [key, name] as const),
  ),
  ['repl', 'Scala REPL'],
  ['output', 'Output'],
  ['lisp', 'Lisp'],
]);

export const languageName = (lang: string) => NAMES.get(lang) ?? 'Text';
