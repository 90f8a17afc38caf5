import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** Every file of a site as a root address, such as `/q/k3f9x2ab/index.html`, sorted. */
export function siteFiles(siteDir: string): string[] {
  return readdirSync(siteDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `/${relative(siteDir, join(entry.parentPath, entry.name)).replaceAll(sep, '/')}`)
    .sort();
}

export const addressOfFile = (file: string) => file.replace(/(?<=\/)index\.html$/, '');

export const fileOfAddress = (path: string) => (path.endsWith('/') ? `${path}index.html` : path);
