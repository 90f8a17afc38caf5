import { getEntry } from 'astro:content';
import type { Forwards } from '../core/addresses/forwards.ts';
import type { CourseMaterial } from '../core/lists/model.ts';
import { routes } from '../core/routes.ts';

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
  forwards: Forwards;
}

export const settings: SiteSettings = (await getEntry('site', 'settings'))!.data;

export const asset = (name: string) => `${routes.asset(name)}?v=${settings.assetVersion}`;

/** The root address of the page at `Astro.url`, which starts with the base. */
export const addressOf = ({ pathname }: URL) => pathname.slice(settings.base.length - 1);
