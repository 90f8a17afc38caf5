import { serveSite } from '../serve-site.ts';
import { say } from '../../lib/terminal.ts';

export interface ServeFlags {
  port?: number;
}

export async function serveCommand(siteDir: string, { port }: ServeFlags): Promise<void> {
  const { url } = await serveSite(siteDir, port);
  say(`Serving at ${url} (Ctrl-C stops)`);
}
