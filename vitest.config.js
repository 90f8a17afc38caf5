import { globSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Files share their modules, which saves loading them again. One that mocks a module cannot. */
const mocking = globSync('tests/{unit,cli}/**/*.test.ts', { cwd: import.meta.dirname })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => readFileSync(new URL(file, import.meta.url), 'utf8').includes('vi.mock('));

const project = (name, options) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    exclude: mocking,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    ...options,
  },
});

export default defineConfig({
  test: {
    tags: [{ name: 'full', description: 'Exhaustive or slow, so left to `npm run test:full`.' }],
    // A test that drives a browser or a build keeps about two cores busy, but not all the time.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    globalSetup: 'tests/support/set-up.ts',
    projects: [
      project('unit'),
      project('cli'),
      project('browser', {
        globalSetup: 'tests/support/set-up-browser.ts',
        expect: { poll: { timeout: 15_000 } },
      }),
      project('mocking', { include: mocking, exclude: [], isolate: true }),
    ],
  },
});
