import { defineConfig } from 'vitest/config';

const project = (name, options) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    ...options,
  },
});

export default defineConfig({
  test: {
    tags: [{ name: 'full', description: 'Exhaustive or slow, so left to `npm run test:full`.' }],
    projects: [
      project('unit'),
      project('cli'),
      project('browser', {
        globalSetup: 'tests/support/set-up-browser.ts',
        expect: { poll: { timeout: 15_000 } },
      }),
    ],
  },
});
