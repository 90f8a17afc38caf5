// `start`, `dev` and `serve` show a site on this computer.
import type { Options } from '../../integration/options.ts';
import { build, dev } from '../../integration/run-astro.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { DEFAULT_OUT, PREVIEW_OUT } from '../../lib/paths.ts';
import { say } from '../../lib/terminal.ts';
import { LOOPBACK, serveSite } from '../serve-site.ts';

type PreviewOptions = Options & { port?: number };

const announce = (url: string) => say(`Serving at ${url} (Ctrl-C stops)`);

/** Its addresses are in no ledger, so it must not be taken for the site to publish. */
const previewOf = (options: Options) => ({
  ...options,
  isPreview: true,
  out: options.out ?? PREVIEW_OUT,
  zip: options.zip === true && !options.out ? `${DEFAULT_OUT}.zip` : options.zip,
});

export async function serveCommand(siteDir: string, port?: number): Promise<void> {
  announce((await serveSite(siteDir, port)).url);
}

export async function startCommand(options: PreviewOptions): Promise<void> {
  const preview = previewOf(options);
  await build(preview);
  await serveCommand(preview.out, options.port);
}

export async function devCommand({ port, ...options }: PreviewOptions): Promise<void> {
  const preview = previewOf(options);
  const alsoBuild = options.out || options.zip ? preview : undefined;
  const url = await dev({ ...preview, alsoBuild }, { host: LOOPBACK, port }).catch((error) => {
    if (!/^Port \d+ is already in use/.test(messageOf(error))) throw error;
    throw new UserError(`Cannot serve on port ${port}: it is in use.`, 'Choose another --port.');
  });
  announce(url);
}
