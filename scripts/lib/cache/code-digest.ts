import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { inPackage } from '../paths.ts';

/** Pages and styles are not here, since Astro tracks them, nor guides, which are inputs like any other. */
const CODE = ['scripts', 'src/core', 'src/site'];
/** The last is npm's record of the project that we are installed in. */
const LIBRARIES = [
  'package.json',
  'package-lock.json',
  'node_modules/.package-lock.json',
  '../.package-lock.json',
];

let known: string | undefined;

/** Changes with our code, the weights, the installed libraries, and Node. */
export function codeDigest(): string {
  if (known) return known;
  const hash = createHash('sha256').update(process.version);
  const manifests = LIBRARIES.filter((name) => existsSync(inPackage(name)));
  for (const name of [...manifests, ...CODE.flatMap(filesIn)])
    hash.update(`\0${name}\0`).update(readFileSync(inPackage(name)));
  return (known = hash.digest('base64url'));
}

/** Hidden files are an editor's, and come and go. */
function filesIn(folder: string): string[] {
  return readdirSync(inPackage(folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const name = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(name) : name;
    })
    .sort();
}
