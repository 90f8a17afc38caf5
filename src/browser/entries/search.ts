// Loaded by the launcher when search is first used.
import { wireBox } from '../search/box.ts';
import { openDialog } from '../search/dialog.ts';
import { OPEN_DIALOG } from '../search/launcher.ts';

const box = document.querySelector<HTMLElement>('[data-search-box]');
if (box) wireBox(box);
document.addEventListener(OPEN_DIALOG, (event) => openDialog((event as CustomEvent<string>).detail));
