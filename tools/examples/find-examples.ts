import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { visit } from 'unist-util-visit';
import { type FenceFlags, fenceFlagsSchema, splitFenceFlags } from '../../src/core/markdown/fence-flags.ts';
import { parseMarkdown } from '../../src/core/markdown/parse-markdown.ts';
import { UserError, validate } from '../../scripts/lib/errors.ts';

export interface Example extends FenceFlags {
  /** `file:line` of the opening fence. */
  place: string;
  code: string;
  /** The `output` fence that follows it. */
  output?: string;
}

/** Fences that hold no Scala. Any other name could be a slip that lets an example go unchecked. */
const OTHER_LANGUAGES = ['text', 'java', 'python', 'haskell', 'kotlin', 'javascript', 'sh'];

const FLAGS_HINT =
  'The flags are fails, fails=syntax, warns, version=… and library=…: see docs/internals/guides.md.';

/** The examples of every Markdown file at or under `paths`. */
export const findExamples = (paths: string[]) =>
  paths.flatMap(markdownFiles).flatMap((file) => examplesIn(readFileSync(file, 'utf8'), relative('', file)));

function markdownFiles(path: string): string[] {
  if (!existsSync(path)) throw new UserError(`${path}: no such file or folder`);
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => join(path, name));
}

export function examplesIn(markdown: string, file: string): Example[] {
  const examples: Example[] = [];
  visit(parseMarkdown(markdown), 'code', ({ lang, meta, value, position }, index = 0, parent) => {
    const place = `${file}:${position?.start.line}`;
    const before = parent?.children[index - 1];
    const last = examples.at(-1);
    if (lang === 'scala') {
      const flags = validate(fenceFlagsSchema, splitFenceFlags(meta), place, FLAGS_HINT);
      examples.push({ ...flags, place, code: value });
    } else if (lang === 'output') {
      if (!last || before?.type !== 'code' || before.lang !== 'scala' || meta)
        throw new UserError(`${place}: an output fence directly follows a scala fence, and takes no flags`);
      last.output = value;
    } else if (!OTHER_LANGUAGES.includes(lang ?? '')) {
      const known = ['scala', 'output', ...OTHER_LANGUAGES].join(', ');
      throw new UserError(`${place}: the language of a fence is one of ${known} (got "${lang ?? ''}")`);
    }
  });
  const vague = examples.find(({ fails, warns, output }) => (fails || warns) && !output?.trim());
  if (vague) throw new UserError(`${vague.place}: needs an output fence that holds part of the message`);
  return examples;
}

export const isValidIn211 = ({ version, library }: Example) => !library && (!version || version === '2.12');
