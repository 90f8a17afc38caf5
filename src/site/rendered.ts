// Worker threads render each thread while Astro compiles, so the results stand beside the collection, not in it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PostHtml } from './markdown/render.ts';

const read = (...path: string[]) => readFileSync(join(import.meta.env.GENERATED_DIR, ...path), 'utf8');

/** In the order of the thread's posts. */
export const htmlOfPosts = (id: string): PostHtml[] => JSON.parse(read('html', `${id}.json`));

export const markdownOfThread = (id: string) => read('markdown', `${id}.md`);
