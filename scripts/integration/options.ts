import type { HookParameters } from 'astro';
import type { SiteAddress } from '../course/config/site-address.ts';
import type { LedgerFlags } from '../course/ledger/choose-ledger.ts';
import type { Workspace } from './workspace.ts';

/** What the command line can set, named as its flags are. Astro's own commands run with none. */
export interface Options extends LedgerFlags {
  sources?: string[];
  sourceSite?: string;
  json?: string;
  timings?: string;
  strict?: boolean;
  cache?: boolean;
  out?: string;
  base?: string;
  site?: string;
  zip?: string | true;
  /** A preview reads the ledger but never writes it. */
  isPreview?: boolean;
  /** For the development server: a build to run after each change. */
  alsoBuild?: Options;
}

/** What the integration does for one of Astro's commands. Gives the address at which the site will be. */
export type SetUp = (
  astro: HookParameters<'astro:config:setup'>,
  options: Options,
  workspace: Workspace,
  out: string,
) => Promise<SiteAddress>;

/** Astro loads its config itself, perhaps through Vite, so options reach the integration in the environment. */
const VARIABLE = 'SCALA_ANSWERS_OPTIONS';

export const passOptions = (options: Options) => void (process.env[VARIABLE] = JSON.stringify(options));

export const passedOptions = (): Options => JSON.parse(process.env[VARIABLE] ?? '{}');
