// Loaded by the launcher when search is first used.
import { wireBox } from '../search/client/box.ts';
import { openDialog } from '../search/client/dialog.ts';
import { OPEN_DIALOG } from '../search/client/events.ts';

const box = document.querySelector<HTMLElement>('[data-search-box]');
if (box) wireBox(box);
document.addEventListener(OPEN_DIALOG, (event) => openDialog((event as CustomEvent<string>).detail));
