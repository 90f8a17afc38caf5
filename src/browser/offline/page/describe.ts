import type { Command, Problem, Status } from '../../../core/offline/messages.ts';

const PROBLEMS: Record<Problem, string> = {
  network: 'The site could not be reached. Check your connection and try again.',
  quota: 'This browser has run out of storage space. Free some and try again.',
  storage: 'This browser would not store the files. A private window or a privacy setting may forbid it.',
  mismatch: 'Some files on the site are missing or being replaced. Try again in a few minutes.',
};

export const formatSize = (bytes: number) => `${(bytes / 1e6).toFixed(bytes < 1e8 ? 1 : 0)}\u00a0MB`;

/** The control's words: its message, and the label of its main button. */
export function describe({ savedBytes, progress, problem }: Status, siteBytes?: number) {
  if (savedBytes) {
    const saved = `The whole site is saved in this browser (${formatSize(savedBytes)}), search included.`;
    if (progress) return { message: `${saved} Fetching a newer version…`, action: 'Updating…' };
    const message = problem ? `${saved} It was not updated. ${PROBLEMS[problem]}` : saved;
    return { message, action: 'Check for updates' };
  }
  if (progress) return { message: 'Saving. You can keep reading meanwhile.', action: 'Saving…' };
  if (problem) return { message: `Saving stopped. ${PROBLEMS[problem]}`, action: 'Resume saving' };
  return { message: '', action: `Save the whole site${siteBytes ? ` (${formatSize(siteBytes)})` : ''}` };
}

/** What to add when the worker replies that `command` has succeeded. */
export function confirmationOf(command: Command, { savedBytes, reply }: Status): string {
  if (command.type === 'remove') return reply?.hadCopy ? 'The copy was removed.' : 'Saving was cancelled.';
  return reply?.hadCopy && savedBytes ? 'It is up to date.' : '';
}
