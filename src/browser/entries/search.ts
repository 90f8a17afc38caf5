// Loaded by the launcher when search is first used.
import { wireBox } from '../search/box.ts';
import { createDialog } from '../search/dialog.ts';
import { OPEN_DIALOG } from '../search/launcher.ts';

const box = document.querySelector<HTMLElement>('[data-search-box]');
if (box) wireBox(box);
let open: ReturnType<typeof createDialog> | undefined;
document.addEventListener(OPEN_DIALOG, (event) => {
  (open ??= createDialog())((event as CustomEvent<string>).detail);
});
