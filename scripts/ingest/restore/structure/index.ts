import type { Layout } from '../../shared/layout.ts';
import { inferWith, modelsOf, type Models } from './infer-with.ts';
import code from './weights/code.json' with { type: 'json' };
import posts from './weights/posts.json' with { type: 'json' };
import threads from './weights/threads.json' with { type: 'json' };

let models: Models | undefined;

/** Decides what every line of a scraped file is, and where its threads and posts start. */
export function inferLayout(file: string, text: string): Layout {
  models ??= modelsOf({ code, posts, threads });
  return inferWith(models, file, text);
}
