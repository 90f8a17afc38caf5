// For the fallback page. Every visitor stores it, so it is kept apart from the control's script.
import { listVisitedPages } from '../offline/page/visited-pages.ts';

document.querySelectorAll<HTMLElement>('[data-visited-pages]').forEach(listVisitedPages);
