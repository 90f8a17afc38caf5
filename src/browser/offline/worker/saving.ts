// Runs one save at a time, and tells every open page how it goes.
import { channelName, type Problem, type Status } from '../../../core/offline/messages.ts';
import { downloadRelease, latestRelease, SaveError } from './download.ts';
import { dropReleases, isWanted, openCopy, removeCopy, wholeRelease } from './saved-copy.ts';
import { root } from './scope.ts';
import { indexesInUse } from './search-index.ts';

const REPORT_EVERY_MS = 100;

const channel = new BroadcastChannel(channelName(root));
let activity: Pick<Status, 'progress' | 'problem'> = {};
let running: { stop: AbortController; finished: Promise<void> } | undefined;

async function report(): Promise<void> {
  const savedBytes = (await wholeRelease())?.bytes;
  channel.postMessage({ savedBytes, ...activity } satisfies Status);
}

export async function resume(): Promise<void> {
  await report();
  if (await isWanted()) await save({ isAsked: false });
}

export function save({ isAsked }: { isAsked: boolean }): Promise<void> {
  if (running) return running.finished;
  const stop = new AbortController();
  const finished = (async () => {
    try {
      await bringUpToDate(stop.signal);
      activity = {};
    } catch (error) {
      // A reader who has a whole copy and no network has nothing to be told.
      const isNews = isAsked || activity.progress || !(await wholeRelease());
      activity = isNews && !stop.signal.aborted ? { problem: problemOf(error) } : {};
    }
    stop.abort();
    running = undefined;
    await report();
  })();
  running = { stop, finished };
  return finished;
}

export async function remove(): Promise<void> {
  running?.stop.abort();
  await running?.finished;
  await removeCopy();
  activity = {};
  await report();
}

async function bringUpToDate(stop: AbortSignal): Promise<void> {
  const cache = await openCopy();
  let latest = await latestRelease(stop);
  while (latest.id !== (await wholeRelease())?.id) {
    const progress = { done: 0, total: latest.bytes };
    activity = { progress };
    await report();
    const reporting = setInterval(report, REPORT_EVERY_MS);
    const failure = await downloadRelease(cache, latest, stop, (bytes) => (progress.done += bytes)).catch(
      (error: Error) => error,
    );
    clearInterval(reporting);
    // The site may have been published again meanwhile, which would explain a failure.
    const attempted = latest;
    latest = await latestRelease(stop).catch(() => attempted);
    if (failure && latest.id === attempted.id) throw failure;
  }
  const inUse = await indexesInUse();
  inUse.delete(latest.index);
  await dropReleases(cache, ({ id, index, isWhole }) => id === latest.id || (isWhole && inUse.has(index)));
}

function problemOf(error: unknown): Problem {
  if (error instanceof SaveError) return error.problem;
  return (error as Error).name === 'QuotaExceededError' ? 'quota' : 'storage';
}
