// What the user types to run us, for help and hints.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { manifest } from './manifest.ts';
import { isIn, packageRoot } from './paths.ts';

const { name: NAME, scripts } = manifest;

interface Situation {
  /** Where the command will be typed. */
  folder?: string;
  root?: string;
  path?: string;
}

/** `commandLine('build', 'notes/')` is `npm run build -- notes/` in a clone, and `npx scala-answers build notes/` in a project. */
export function commandLine(command: string, args = '', situation: Situation = {}): string {
  const { folder = '.', root = packageRoot, path = process.env.PATH ?? '' } = situation;
  if (resolve(folder) === root && command in scripts)
    return `npm ${command === 'start' ? '' : 'run '}${command}${args && ` -- ${args}`}`;
  return [launcher(resolve(folder), root, path), command, args].filter(Boolean).join(' ');
}

function launcher(folder: string, root: string, path: string): string {
  const isInstalled = basename(dirname(root)) === 'node_modules';
  const project = resolve(root, '../..');
  // Where we are not installed, a bare `npx scala-answers` would ask the registry for that name.
  if (isInstalled && basename(dirname(project)) === '_npx') {
    const source = sourceGivenToNpx(project);
    if (source) return `npx ${quoted(source)}`;
  }
  if (isOnPath(root, path)) return NAME;
  if (isInstalled && isIn(folder, project)) return `npx ${NAME}`;
  return `node ${quoted(pathFrom(folder, join(root, 'bin', `${NAME}.js`)))}`;
}

function sourceGivenToNpx(project: string): string | undefined {
  const file = join(project, 'package.json');
  const source: string | undefined = existsSync(file)
    ? JSON.parse(readFileSync(file, 'utf8')).dependencies?.[NAME]
    : undefined;
  if (source?.startsWith('file:')) return `file:${resolve(project, source.slice('file:'.length))}`;
  return source && (/[:/]/.test(source) ? source : `${NAME}@${source}`);
}

/** Installed globally, or linked. The `.bin` folders are on the PATH only while npm runs. */
const isOnPath = (root: string, path: string) =>
  path
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && basename(folder) !== '.bin')
    .some((folder) => {
      const command = join(folder, NAME);
      if (!existsSync(command)) return false;
      // On Windows, npm writes a script beside the packages instead of a link.
      return isIn(realpathSync(command), root) || join(folder, 'node_modules', NAME) === root;
    });

function pathFrom(folder: string, file: string): string {
  const near = relative(folder, file);
  return near.length < file.length ? near : file;
}

export const quoted = (word: string) => (/^[\w@+=:,./\\#~-]+$/.test(word) ? word : `"${word}"`);

/** The docs ship with the package, so a page that a hint names is given the path that opens it from here. */
export const locateDocs = (hint: string) =>
  hint.replace(/(?<=[Ss]ee )docs\/[\w/-]+\.md/g, (page) => pathFrom(resolve(), join(packageRoot, page)));
