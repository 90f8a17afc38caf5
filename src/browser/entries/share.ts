import { openControl } from '../share/control.ts';
import { OPEN_CONTROL } from '../share/launcher.ts';

document.addEventListener(OPEN_CONTROL, (event) => openControl((event as CustomEvent<HTMLElement>).detail));
