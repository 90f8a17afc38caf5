import { existsSync } from 'node:fs';
import { resolveAddress, type SiteAddress } from './site-address.ts';
import { readTextOrNothing } from '../../lib/files/read-text.ts';
import { CONFIG_FILE } from '../../lib/paths.ts';
import { type Config, parseConfig } from './parse-config.ts';

export { type Config, CONFIG_FILE };

/** The current folder's config. With no file, every key is absent and there are no short names. */
export function loadConfig(): Config {
  return parseConfig(existsSync(CONFIG_FILE) ? readTextOrNothing(CONFIG_FILE) : '');
}

/** Flags win over the config, and a path in `--site` counts as a flag for the base. */
export function addressOfRun(
  config: Pick<Config, 'address' | 'base'>,
  { site, base }: { site?: string; base?: string },
): SiteAddress {
  const namesBase = resolveAddress({ site }).base !== '/';
  return resolveAddress({
    site: site ?? config.address,
    base: base ?? (namesBase ? undefined : config.base),
  });
}
