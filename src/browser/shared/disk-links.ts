import { isOnDisk, withIndexPage } from './site-root.ts';

export function wireDiskLinks(): void {
  if (!isOnDisk) return;
  for (const link of document.links) link.href = withIndexPage(new URL(link.href)).href;
  for (const form of document.forms) form.action = withIndexPage(new URL(form.action)).href;
}
