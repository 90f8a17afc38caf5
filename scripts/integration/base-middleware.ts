// Under a base, the development server does to each page's root addresses what publishing does in a build.
import type { MiddlewareHandler } from 'astro';
import { rebaseLinks } from '../publish/rebase-links.ts';
import { scanPage } from '../publish/scan-page.ts';

export const onRequest: MiddlewareHandler = async (_, next) => {
  const response = await next();
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
  const html = await response.text();
  const base = import.meta.env.BASE_URL;
  const links = scanPage(html).links.filter(({ url }) => !url.startsWith(base));
  return new Response(rebaseLinks(html, links, base), response);
};
