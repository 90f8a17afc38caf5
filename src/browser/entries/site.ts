// Loaded on every page, so it counts toward every page's weight.
import { wireLists } from '../lists/launcher.ts';
import { wireOffline } from '../offline/page/launcher.ts';
import { wireSearch } from '../search/launcher.ts';
import { wireShareButtons } from '../share/launcher.ts';
import { wireLineMarks } from '../share/mark-lines.ts';
import { wireCopyButtons } from '../shared/copy-code.ts';
import { wireDiskLinks } from '../shared/disk-links.ts';
import { wireUnderscores } from '../underscores/launcher.ts';
import { wireThemeSwitch } from '../shared/theme.ts';

wireDiskLinks();
wireThemeSwitch();
wireShareButtons();
wireCopyButtons();
wireLineMarks();
wireUnderscores();
wireLists();
wireSearch();
wireOffline();
