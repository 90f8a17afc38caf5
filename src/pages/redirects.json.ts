import { REDIRECTS_VERSION, type RedirectsFile } from '../core/addresses/forwards.ts';
import { settings } from '../site/settings.ts';

export const GET = () =>
  Response.json({ version: REDIRECTS_VERSION, forwards: settings.forwards } satisfies RedirectsFile);
