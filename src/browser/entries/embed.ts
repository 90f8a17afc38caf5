// For a frame on someone else's page, where storage may throw: no theme switch, search or service worker.
import { wireCopyButtons } from '../shared/clipboard.ts';
import { wireDiskLinks } from '../shared/site-root.ts';
import { wireUnderscores } from '../underscores/launcher.ts';

document.documentElement.classList.add('js');
wireDiskLinks();
wireCopyButtons();
wireUnderscores();
