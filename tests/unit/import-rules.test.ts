import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { inPackage } from '../../scripts/lib/paths.ts';

const eslint = new ESLint({ cwd: inPackage('.') });

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['src/core/a.ts', '../site/a.ts'],
  ['src/core/a.ts', 'node:fs'],
  ['src/core/a.ts', 'fs'],
  ['src/core/a.ts', 'astro:content'],
  ['src/site/a.ts', '../browser/a.ts'],
  ['src/browser/a.ts', '../site/a.ts'],
  ['src/pages/a.ts', '../browser/a.ts'],
  ['src/a.ts', '../scripts/lib/a.ts'],
  ['scripts/ingest/tag/a.ts', '../link/a.ts'],
  ['scripts/ingest/tag/a.ts', '../index.ts'],
  ['scripts/ingest/shared/a.ts', '../tag/a.ts'],
  ['scripts/ingest/tag/a.ts', '../../../src/site/a.ts'],
  ['scripts/lib/a.ts', '../ingest/a.ts'],
  ['scripts/ingest/a.ts', '../course/a.ts'],
  ['scripts/course/a.ts', '../publish/a.ts'],
  ['scripts/publish/a.ts', '../integration/a.ts'],
  ['scripts/integration/a.ts', '../cli/a.ts'],
  ['astro.config.mjs', './scripts/cli/a.ts'],
  ['scripts/cli/a.ts', '../../tools/a.ts'],
  ['bin/a.js', '../tools/a.ts'],
])('%s may not import %s', async (file, specifier) => {
  expect(await brokenRules(file, `import '${specifier}';`)).toContain('imports/layers');
});

test.each([
  ['src/core/a.ts', 'zod'],
  ['src/site/a.ts', '../core/a.ts'],
  ['scripts/ingest/tag/a.ts', '../shared/a.ts'],
  ['scripts/ingest/a.ts', './tag/a.ts'],
  ['tools/a.ts', '../scripts/cli/a.ts'],
  ['tests/a.ts', '../tools/a.ts'],
])('%s may import %s', async (file, specifier) => {
  expect(await brokenRules(file, `import '${specifier}';`)).toEqual([]);
});

test.each([
  ['a.ts', `import type { A } from '../browser/a.ts';`],
  ['a.ts', `export type A = import('../browser/a.ts').A;`],
  ['a.ts', `export * from '../browser/a.ts';`],
  ['a.ts', `await import('../browser/a.ts');`],
  ['a.ts', 'await import(`../browser/${name}.ts`);'],
  ['a.astro', `---\nimport '../browser/a.ts';\n---\n<p />`],
  ['a.astro', `<script>\nimport '../browser/a.ts';\n</script>`],
])('an import is seen in %s: %j', async (file, code) => {
  expect(await brokenRules(`src/components/${file}`, code)).toContain('imports/layers');
});

test.each(['document.title', 'localStorage.length', 'process.pid', 'null as HTMLElement | null'])(
  'core may not use %s',
  async (code) => expect(await brokenRules('src/core/a.ts', `export default ${code};`)).toEqual(['no-undef']),
);

test.each([
  ['src/core/scala/a.ts', '../explain/a.ts'],
  ['src/core/scala/syntax/a.ts', '../desugar/a.ts'],
])('%s closes a circle of folders by importing %s', async (file, specifier) => {
  expect(await brokenRules(file, `import '${specifier}';`)).toEqual(['imports/no-circle']);
});
