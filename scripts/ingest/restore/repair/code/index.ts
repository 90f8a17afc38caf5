import type { Code } from 'mdast';

export interface CodeContext {
  tags: string[];
  title: string;
  /** The thread's prose, for hints of its language. */
  prose: string;
  /** Whether the scrape stripped indentation and turned `@` into `#`. */
  flattened: boolean;
}

export function repairCode(lines: string[], _context: CodeContext): Code[] {
  const lang = lines.some((line) => line.startsWith('scala>')) ? 'repl' : 'scala';
  return [{ type: 'code', lang, value: lines.join('\n') }];
}
