// The content collections. They are live, that is, read when pages render, so the compiled pages serve any sources.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LiveLoader } from 'astro/loaders';
import { defineLiveCollection } from 'astro:content';
import type { GuideKind, Guides } from './core/guides/guide-schemas.ts';
import { threadSchema } from './core/thread-schema.ts';
import { settings } from './site/settings.ts';

function loaderOf<Data extends object>(name: string, read: () => { id: string; data: Data }[]) {
  return {
    name,
    loadCollection: async () => ({ entries: read() }),
    loadEntry: async ({ filter }) => read().find(({ id }) => id === filter.id),
  } satisfies LiveLoader<Data, { id: string }>;
}

/** The command line has validated these, since it needs them before any page does. */
const written = <Kind extends GuideKind>(kind: Kind) =>
  defineLiveCollection({
    loader: loaderOf<Guides[Kind][number]>(kind, () =>
      settings.guides[kind].map((data) => ({ id: data.slug, data })),
    ),
  });

function readThreads() {
  return readdirSync(settings.threadsDir).map((name) => {
    const data = JSON.parse(readFileSync(join(settings.threadsDir, name), 'utf8'));
    return { id: data.id, data };
  });
}

export const collections = {
  concepts: written('concepts'),
  symbols: written('symbols'),
  errors: written('errors'),
  notes: written('notes'),
  threads: defineLiveCollection({ loader: loaderOf('threads', readThreads), schema: threadSchema }),
};
