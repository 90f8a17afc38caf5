import { readFileSync } from 'node:fs';
import type { Forwards } from '../core/addresses/forwards.ts';
import type { Guides } from '../core/guides/guide-schemas.ts';
import type { CourseMaterial } from '../core/lists/model.ts';

/** What the pages need to know about the run that builds them. */
export interface SiteSettings extends CourseMaterial {
  title: string;
  /** The owner's licence notice. It is plain text. */
  licence?: string;
  /** The path under which the site is served, with both slashes. */
  base: string;
  /** The site's public address, base included, if it is known. */
  address?: string;
  /** True when the site is built from `starter/` alone. */
  samplesOnly: boolean;
  /** Changes whenever a script or stylesheet does, so that no cache serves a stale one. */
  assetVersion: string;
  /** The folder of the generated `threads` collection. */
  threadsDir: string;
  /** The shipped guides and the owner's. */
  guides: Guides;
  forwards: Forwards;
}

export const DEFAULT_TITLE = 'Scala Answers';

/** Names the settings file. Astro runs inside Vite, where the command line cannot hand it a value. */
export const SETTINGS_VARIABLE = 'SCALA_ANSWERS_SETTINGS';

const file = process.env[SETTINGS_VARIABLE];

export const settings: SiteSettings = file
  ? JSON.parse(readFileSync(file, 'utf8'))
  : {
      title: DEFAULT_TITLE,
      base: '/',
      samplesOnly: false,
      assetVersion: '',
      threadsDir: 'src/content/threads',
      guides: { concepts: [], symbols: [], errors: [], notes: [] },
      forwards: {},
      lists: [],
      shortNames: [],
    };
