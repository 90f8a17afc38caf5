// Every index file is a classic script: a page opened from disk may run scripts, but may not fetch.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { INDEX_CALLBACK, indexFiles } from '../../../src/search/records.ts';

export function scriptWriter(folder: string) {
  const made = new Set<string>();
  const write = (name: string, expression: string) => {
    const file = join(folder, `${name}.js`);
    if (!made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    made.add(dirname(file));
    writeFileSync(file, `${INDEX_CALLBACK}(${JSON.stringify(name)},${expression})`);
  };
  const bytes = (name: string, content: Buffer) => write(name, `"${content.toString('base64')}"`);

  return {
    bytes,
    json: (name: string, value: unknown) => bytes(name, gzipSync(JSON.stringify(value))),
    /** Wraps Pagefind's module in a function whose parameter stands in for `fetch`. */
    async engine(moduleFile: string) {
      const { code } = await transform(readFileSync(moduleFile, 'utf8'), {
        format: 'iife',
        globalName: 'pagefind',
        minify: true,
        define: { 'import.meta.url': 'undefined' },
      });
      write(indexFiles.engine, `function(fetch){"use strict";${code};return pagefind}`);
    },
  };
}
