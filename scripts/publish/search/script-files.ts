// Every index file is a classic script: a page opened from disk may run scripts, but may not fetch.
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { INDEX_CALLBACK } from '../../../src/core/search/records.ts';

export const scriptOf = (name: string, expression: string) =>
  `${INDEX_CALLBACK}(${JSON.stringify(name)},${expression})`;

export const bytesExpression = (content: Buffer) => `"${content.toString('base64')}"`;

export const jsonExpression = (value: unknown) => bytesExpression(gzipSync(JSON.stringify(value)));

/** Wraps Pagefind's module in a function whose parameter stands in for `fetch`. */
export async function engineExpression(module: string): Promise<string> {
  const { code } = await transform(module, {
    format: 'iife',
    globalName: 'pagefind',
    minify: true,
    define: { 'import.meta.url': 'undefined' },
  });
  return `function(fetch){"use strict";${code};return pagefind}`;
}
