import { explain } from '../../core/explain/explain.ts';

// Null says that the work has begun, so that a slow start does not count against the snippet.
addEventListener('message', ({ data }: MessageEvent<string>) => {
  postMessage(null);
  postMessage(explain(data));
});
