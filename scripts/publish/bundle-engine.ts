import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type BuildOptions } from 'esbuild';
import { engine } from '../../src/core/explain/explanation.ts';
import { inPackage } from '../lib/paths.ts';

const PARSER = 'scalameta-parsers';
const NOTICE = `/*! Includes ${PARSER}, BSD-3-Clause: https://github.com/scalameta/scalameta/blob/main/LICENSE.md */`;

/** The Explain page's worker. The parser comes minified, so it is copied in as text and esbuild never reads it. */
export async function bundleEngine(options: BuildOptions) {
  const parser = readFileSync(createRequire(import.meta.url).resolve(PARSER), 'utf8');
  const withoutMap = parser.split('//# sourceMappingURL=')[0];
  const { outputFiles } = await build({
    ...options,
    entryPoints: [inPackage('src/browser/explain/worker.ts')],
    external: [PARSER],
    write: false,
  });
  const text = [
    NOTICE,
    `function ${engine.functionName}(){`,
    `const parser={},require=()=>parser;((exports)=>{${withoutMap}})(parser);`,
    `${outputFiles[0]!.text}}`,
  ].join('\n');
  return { path: engine.asset, text };
}
