import { isOnDisk, siteUrl } from '../../shared/site-root.ts';
import type { Command, Status } from '../../../core/offline/messages.ts';
import { offlineFiles, type Release } from '../../../core/offline/release.ts';
import { canSave, onStatus, send } from './connection.ts';
import { confirmationOf, describe, formatSize } from './describe.ts';

export function wireControl(control: HTMLElement): void {
  const part = <T extends HTMLElement>(selector: string) => control.querySelector(selector) as T;
  const saveButton = part<HTMLButtonElement>('[data-save-offline]');
  const removeButton = part('[data-remove-offline]');
  const meter = part('[data-offline-progress]');
  const notice = part('[role=status]');

  if (!canSave()) {
    saveButton.hidden = true;
    notice.textContent = isOnDisk
      ? 'You are reading a copy on disk. It already works with no network, search included.'
      : 'The site cannot be saved here: that takes an https address and a window that is not private.';
    return;
  }

  let status: Status = {};
  let siteBytes: number | undefined;
  /** The last click's command. */
  let asked: Command | undefined;
  /** Said until the status changes, since success may change nothing else on show. */
  let confirmation = '';

  function show(next: Status): void {
    const { savedBytes, progress, problem, reply } = next;
    if (progress || problem) confirmation = '';
    else if (asked && reply && reply.id === asked.id) confirmation = confirmationOf(asked, next);
    else if (savedBytes !== status.savedBytes) confirmation = '';
    status = next;
    const { message, action } = describe(status, siteBytes);
    const said = `${message} ${confirmation}`.trim();
    // Writing the same words again would make a screen reader repeat them.
    if (notice.textContent !== said) notice.textContent = said;
    saveButton.textContent = action;
    saveButton.ariaDisabled = String(Boolean(progress));
    removeButton.textContent = savedBytes ? 'Remove the copy' : 'Cancel';
    removeButton.hidden = !(savedBytes || progress || problem);
    meter.hidden = !progress;
    if (!progress) return;
    part<HTMLProgressElement>('progress').value = progress.done / progress.total;
    part('[data-amount]').textContent = `${formatSize(progress.done)} of ${formatSize(progress.total)}`;
  }

  function ask(command: Command): void {
    asked = { ...command, id: crypto.randomUUID() };
    confirmation = '';
    show(status);
    send(asked).catch(() => show({ problem: navigator.onLine ? 'storage' : 'network' }));
  }

  saveButton.addEventListener('click', () => {
    // Without this, a browser short of space may discard the copy.
    void navigator.storage?.persist?.();
    ask({ type: 'save' });
  });
  removeButton.addEventListener('click', () => {
    saveButton.focus();
    ask({ type: 'remove' });
  });
  onStatus(show);
  saveButton.disabled = false;
  send({ type: 'visit', loaded: [] }).catch(console.warn);

  // With no network the size is unknown, and the button does without it.
  fetch(siteUrl(`/${offlineFiles.release}`), { cache: 'no-cache' })
    .then((response) => response.json())
    .then((release: Release) => {
      siteBytes = release.bytes;
      saveButton.textContent = describe(status, siteBytes).action;
    }, console.debug);
}
