import { loadAsset } from '../shared/site-root.ts';
import { engine, type Explanation, PATIENCE_SECONDS, refusal } from '../../core/explain/explanation.ts';

const NOT_LOADED =
  'The Scala parser could not be loaded. Try again with a network; saving the site keeps it for offline use.';
const FAILED = 'The Scala parser stopped before it had an answer. Try a smaller part of the code.';
const TOO_SLOW = `The parser was stopped after ${PATIENCE_SECONDS} seconds. Paste a smaller part of the code.`;

let source: string | undefined;
let worker: Worker | undefined;

async function loadEngine(): Promise<string> {
  await loadAsset(engine.asset);
  return (source ??= URL.createObjectURL(
    new Blob([`(${Reflect.get(window, engine.functionName)})()`], { type: 'text/javascript' }),
  ));
}

export async function startWorker(): Promise<Worker> {
  const url = await loadEngine();
  if (worker) return worker;
  worker = new Worker(url);
  // One that fails before any question, as where a host forbids workers, would never answer.
  worker.onerror = () => (worker = undefined);
  return worker;
}

/** One question at a time. It always gets an answer, which may be a refusal. */
export async function askWorker(text: string): Promise<Explanation> {
  const asked = await startWorker().catch(() => undefined);
  if (!asked) return refusal(NOT_LOADED);
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const giveUp = (reason: string) => {
      clearTimeout(timer);
      asked.terminate();
      worker = undefined;
      resolve(refusal(reason));
    };
    asked.onerror = () => giveUp(FAILED);
    asked.onmessage = ({ data }: MessageEvent<Explanation | null>) => {
      clearTimeout(timer);
      if (data) resolve(data);
      else timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000, TOO_SLOW);
    };
    asked.postMessage(text);
  });
}
