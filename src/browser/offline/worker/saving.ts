// Runs one save at a time, and tells every open page how it goes.
import { channelName, type Problem, type Reply, type Status } from '../../../core/offline/messages.ts';
import { downloadRelease, latestRelease, SaveError } from './download.ts';
import { dropReleases, isWanted, openCopy, removeCopy, wholeRelease } from './saved-copy.ts';
import { root } from './scope.ts';
import { indexesInUse } from './search-index.ts';

const REPORT_EVERY_MS = 100;

/** What the commands that are waiting for a save want of it. */
interface Wishes {
  /** A command has arrived since the last run began. */
  isDue: boolean;
  /** The reader asked, and is owed the outcome. A mere visit only resumes or updates a copy. */
  isAsked: boolean;
  cancel: AbortController;
}

const channel = new BroadcastChannel(channelName(root));
let activity: Pick<Status, 'progress' | 'problem'> = {};
let running: { wishes: Wishes; finished: Promise<void> } | undefined;
let removal: Promise<unknown> | undefined;

export async function report(reply?: Reply): Promise<void> {
  const savedBytes = (await wholeRelease())?.bytes;
  channel.postMessage({ savedBytes, ...activity, reply } satisfies Status);
}

/** A run that is under way may have asked the host too early for this command, so another follows it. */
export async function save({ isAsked }: { isAsked: boolean }): Promise<void> {
  await removal;
  if (running) {
    running.wishes.isDue = true;
    running.wishes.isAsked ||= isAsked;
  } else {
    const wishes = { isDue: true, isAsked, cancel: new AbortController() };
    running = { wishes, finished: runWhileDue(wishes) };
  }
  return running.finished;
}

export async function remove(): Promise<void> {
  running?.wishes.cancel.abort();
  const removed = Promise.resolve(running?.finished).then(removeCopy);
  removal = Promise.allSettled([removed]);
  await removed;
  activity = {};
}

async function runWhileDue(wishes: Wishes): Promise<void> {
  const { signal } = wishes.cancel;
  let problem: Problem | undefined;
  while (wishes.isDue && !signal.aborted) {
    wishes.isDue = false;
    problem = await run(wishes);
  }
  activity = problem && !signal.aborted ? { problem } : {};
  running = undefined;
}

/** Gives the problem, if there is one that the reader should hear of. */
async function run({ isAsked, cancel }: Wishes): Promise<Problem | undefined> {
  const end = new AbortController();
  try {
    if (!isAsked && !(await isWanted())) return activity.problem;
    await bringUpToDate(AbortSignal.any([cancel.signal, end.signal]));
  } catch (error) {
    // A reader who has a whole copy and no network has nothing to be told.
    const isNews = isAsked || activity.progress || !(await wholeRelease().catch(() => undefined));
    if (isNews) return problemOf(error);
  } finally {
    // After one download fails, others are still under way.
    end.abort();
  }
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
