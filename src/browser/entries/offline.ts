// Loaded by the launcher on the pages that have the control.
import { wireControl } from '../offline/page/control.ts';

document.querySelectorAll<HTMLElement>('[data-offline-control]').forEach(wireControl);
