import {
  appendFileSync,
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { deflateSync, Zip, ZipPassThrough } from 'fflate';
import { DEFAULT_TITLE } from '../../../src/core/wording.ts';
import { addedTo } from '../../lib/site-marker.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { siteFiles } from '../../lib/site-files.ts';

/** Fixed, so that the same site gives the same bytes. A zip holds local time, so this is local too. */
const MODIFIED = new Date(2000, 0, 1, 12);
/** Past this a zip needs the Zip64 extension, which fflate does not write. */
const MOST_FILES = 65_535;
const DEFLATE = 8;

/** Where `--zip [file]` puts the handout. Asked before the build, so that a slip costs no wait. */
export function chooseZipFile(flag: string | true, out: string): string {
  const file = flag === true ? `${out.replace(/[\\/]+$/, '')}.zip` : flag;
  if (!/\.zip$/i.test(file)) {
    throw new UserError(
      `${file}: the name after --zip must end in .zip.`,
      'If it is a source, put it before --zip.',
    );
  }
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${file}: is a folder.`, 'Give --zip the name of a file.');
  return file;
}

/** `CS 210: FAQ` gives `cs-210-faq`, which every file system allows. */
const folderNamed = (title: string) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? 'site';

/** Packs a built site as one folder, named after its title. An earlier zip is replaced only by a whole one. */
export function writeZip(siteDir: string, file: string, title = DEFAULT_TITLE): void {
  const added = new Set(addedTo(siteDir));
  const files = siteFiles(siteDir).filter(
    (path) => !added.has(path.split('/')[1] ?? '') && resolve(siteDir, `.${path}`) !== resolve(file),
  );
  if (files.length > MOST_FILES) {
    throw new UserError(
      `${file}: the site has ${files.length} files, and a zip holds at most ${MOST_FILES}.`,
      `Pack ${siteDir} with an archiver instead.`,
    );
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    const partial = `${file}.partial`;
    try {
      pack(siteDir, files, folderNamed(title), partial);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    throw new UserError(`${file}: could not be written: ${messageOf(error)}`);
  }
}

/** Compressed in one go. fflate's own `ZipDeflate` would keep each file's buffers until the archive ends. */
class WholeFile extends ZipPassThrough {
  override compression = DEFLATE;
  override mtime = MODIFIED;

  protected override process(content: Uint8Array): void {
    this.ondata(null, deflateSync(content), true);
  }
}

/** One file at a time, so that memory does not grow with the site. */
function pack(siteDir: string, files: string[], folder: string, target: string): void {
  const descriptor = openSync(target, 'w');
  try {
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      appendFileSync(descriptor, chunk);
    });
    for (const path of files) {
      const entry = new WholeFile(folder + path);
      zip.add(entry);
      entry.push(readFileSync(join(siteDir, path)), true);
    }
    zip.end();
  } finally {
    closeSync(descriptor);
  }
}
