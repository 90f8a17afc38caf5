import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { readMarker } from '../lib/site-marker.ts';
import { messageOf, UserError } from '../lib/errors.ts';

export const LOOPBACK = '127.0.0.1';
export const USUAL_PORT = 4321;

export interface RunningSite {
  url: string;
  close(): void;
}

/** Serves a built site on loopback as a static host would: under its base, with its own 404 page. */
export async function serveSite(siteDir: string, port?: number): Promise<RunningSite> {
  const { base } = readMarker(siteDir);
  // `dev` looks at the disk on each request, so a rebuilt site is served at once.
  const files = sirv(siteDir, { dev: true, etag: true, extensions: ['html'], setHeaders: declareEncoding });

  const server = createServer((request, response) => {
    const { pathname, search } = URL.parse(`http://${LOOPBACK}${request.url}`) ?? {
      pathname: '/',
      search: '',
    };
    if (base.startsWith(pathname) && pathname !== base) return redirect(response, base);
    if (!pathname.startsWith(base)) return notFound(response, siteDir);
    // Relative links need the slash.
    if (/\/[^/.]+$/.test(pathname)) return redirect(response, `${pathname.replace(/^\/+/, '/')}/${search}`);
    request.url = pathname.slice(base.length - 1);
    files(request, response, () => notFound(response, siteDir));
  });

  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    if (port !== undefined)
      throw new UserError(`Cannot serve on port ${port}: ${messageOf(error)}`, 'Choose another --port.');
    await listen(server, 0);
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Markdown has no way to name its own encoding, and a browser would guess. */
function declareEncoding(response: ServerResponse, path: string): void {
  if (path.endsWith('.md')) response.setHeader('content-type', 'text/markdown; charset=utf-8');
}

const listen = (server: Server, port: number) => once(server.listen(port, LOOPBACK), 'listening');

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location }).end();
}

async function notFound(response: ServerResponse, siteDir: string): Promise<void> {
  const page = await readFile(join(siteDir, '404.html')).catch(() => 'Not found');
  response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(page);
}
