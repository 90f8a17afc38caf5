// Loaded by the launcher on the few pages that need it.
import { canSave } from '../offline/page/connection.ts';
import { wireControl } from '../offline/page/control.ts';
import { listVisitedPages } from '../offline/page/visited-pages.ts';

const control = document.querySelector<HTMLElement>('[data-offline-control]');
if (control) wireControl(control);

const visited = document.querySelector<HTMLElement>('[data-visited-pages]');
if (visited && canSave()) void listVisitedPages(visited);
