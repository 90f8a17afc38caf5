// One build's dealings with the ledger: settle names → reconcile → record. See docs/manual/ledger.md.
import { existsSync } from 'node:fs';
import type { Forwards } from '../../../src/core/addresses/forwards.ts';
import type { LinkedThread, Thread } from '../../../src/core/model.ts';
import { count } from '../../../src/core/wording.ts';
import { CONFIG_FILE } from '../config/index.ts';
import { UserError } from '../../lib/errors.ts';
import { say, warn } from '../../lib/terminal.ts';
import { forwardsOf } from './forwards-of.ts';
import { keepAnchors } from './keep-anchors.ts';
import { keepIds } from './keep-ids.ts';
import { parseLedger, printLedger, readLedgerText, writeLedgerText } from './ledger-file.ts';
import { NAMED_PAGE, isLive, type Ledger, LEDGER_FILE, recordedThreads } from './ledger.ts';
import { aliasEntries, reconcile, scrapeEntries } from './reconcile.ts';
import { describeChanges, warnOfWithdrawals } from './report.ts';

/** A site that keeps less than this share of its threads is more likely another site. */
const LEAST_KEPT = 0.1;

/** Gives published threads and answers the names that they had. It runs before anything links to them. */
export function keepNames(threads: Thread[], ledger: Ledger): Thread[] {
  if (ledger.size === 0) return threads;
  const recorded = recordedThreads(ledger);
  return keepIds(threads, recorded).map((thread) => keepAnchors(thread, recorded.get(thread.id)));
}

export interface Publication {
  forwards: Forwards;
  /** Called with the finished site's pages just before it is swapped in, so that none is ever public unrecorded. */
  record(pages: string[]): void;
}

/** With no `file`, only the ids of merged copies are forwarded. */
export function openLedger(file: string | undefined, { writes = false, withdraw = false }) {
  const text = file && readLedgerText(file);
  const before: Ledger = file && text !== undefined ? parseLedger(text, file) : new Map();

  function publish(threads: LinkedThread[], faultsInSources = 0): Publication {
    const after = file ? reconcile(before, threads) : aliasEntries(threads);
    if (before.size === 0)
      for (const [address, entry] of scrapeEntries(threads))
        if (!after.has(address)) after.set(address, entry);
    if (file && !withdraw) assertSameSite(before, after, file);
    const news = file ? describeChanges(before, after, threads) : writes ? whyNoLedger(threads) : [];
    // Bound, since a closure would keep every thread in memory for the rest of the build.
    return { forwards: forwardsOf(after, threads), record: record.bind(null, after, news, faultsInSources) };
  }

  function record(after: Ledger, news: string[], faultsInSources: number, pages: string[]): void {
    news.forEach((line) => say(line));
    if (!file) return;
    if (faultsInSources > 0) warnOfWithdrawals(before, after, file);
    recordNamedPages(after, pages, file);
    const printed = printLedger(after);
    if (!writes || printed === text || (text !== undefined && printed === printLedger(before))) return;
    writeLedgerText(file, printed, text);
    say(`${text === undefined ? 'Started' : 'Updated'} ${file}. Commit it, so that links keep working.`);
  }

  return { keepNames: (threads: Thread[]) => keepNames(threads, before), publish };
}

function assertSameSite(before: Ledger, after: Ledger, file: string): void {
  const published = [...before].filter(([address, entry]) => /^\/q\/[^#]+$/.test(address) && isLive(entry));
  const kept = published.filter(([address]) => !after.get(address)?.withdrawn).length;
  if (kept >= published.length * LEAST_KEPT) return;
  throw new UserError(
    `${file}: these sources hold ${kept} of the ledger's ${count(published.length, 'thread')}, so it seems to be another site's.`,
    'Check the sources. For a new site, give it a ledger of its own; to withdraw those threads, add --withdraw.',
  );
}

function recordNamedPages(ledger: Ledger, pages: string[], file: string): void {
  const present = new Set(pages.filter((page) => NAMED_PAGE.test(page)));
  for (const address of ledger.keys()) {
    if (!NAMED_PAGE.test(address) || present.has(address)) continue;
    warn(
      `${file}: ${address} was published and is now a dead link. Put it back, or delete its line to give it up.`,
    );
  }
  for (const address of present) ledger.set(address, {});
}

function whyNoLedger(threads: LinkedThread[]): string[] {
  if (existsSync(LEDGER_FILE))
    return [`${LEDGER_FILE} was not used: it is for this folder's own sources, with their corrections.`];
  if (threads.every(({ sample }) => sample)) return [];
  return [`No ledger is kept, so edits can break links. To keep one, name the sources in ${CONFIG_FILE}.`];
}
