import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { inPackage } from '../lib/paths.ts';
import type { Job, Plan, Ready, Rendered } from './render-worker.ts';
import type { Workspace } from './workspace.ts';

/** V8 would take four times as much for new objects, and gain nothing: a page's die young. */
const YOUNG_MEGABYTES = 48;

const STOPPED = 'Rendering stopped before the last page.';

/** Starts the thread that renders pages. It has work to do before it needs any content, so start it early. */
export function startRendering(workspace: Workspace, out: string) {
  const worker = new Worker(inPackage('scripts/integration/render-worker.ts'), {
    workerData: { workspace, out },
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  const messages = on(worker, 'message', { close: ['exit'] });

  async function receive<Message>(): Promise<Message> {
    const { value, done } = await messages.next();
    if (done) throw new Error(STOPPED);
    return value[0];
  }

  async function* pages(amount: number) {
    let received = 0;
    // This ends when the worker does, with its cache saved.
    for await (const [batch] of messages) {
      received += batch.length;
      yield* batch as Rendered[];
    }
    if (received < amount) throw new Error(STOPPED);
  }

  const ready = receive<Ready>();
  const readyOrFailed = ready.catch(() => {});
  return {
    ready,
    async render(job: Job) {
      worker.postMessage(job);
      await ready;
      const plan = await receive<Plan>();
      return { ...plan, rendered: pages(plan.toRender) };
    },
    async stop() {
      worker.postMessage(undefined);
      await readyOrFailed;
      await worker.terminate();
    },
  };
}
