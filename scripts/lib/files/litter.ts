import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { MARKER } from '../site-marker.ts';
import { UserError } from '../errors.ts';
import { CONFIG_FILE } from '../paths.ts';
import { readBytes } from './read-bytes.ts';

const LITTER =
  /^(?:\.|~\$|#.*#$)|(?:~|\.(?:sw[a-p]|bak|orig|rej|tmp|partial|crdownload|lnk)|:Zone\.Identifier)$|^(?:(?:eh)?thumbs\.db|desktop\.ini|__MACOSX|node_modules|\$RECYCLE\.BIN|Icon\r)$/i;

/** What editors and systems leave behind. */
export const isLitter = (name: string) => LITTER.test(name);

/** What a site's own folder holds beside its sources. */
const OF_THE_SITE =
  /^(?:scala-answers[.-].*|lists|curation|guides|package(?:-lock)?\.json|(?:readme|licen[cs]e)(?:\.md|\.txt)?)$/i;

/** How an export, a ledger or timings start. */
const OUR_JSON = /^\{\s*"version": ?\d+,\s*"(?:threads|addresses|total)":/;
/** Room for the table of names that ends the largest handout. */
const ZIP_TABLE_BYTES = 8_000_000;

/** A site's settings, or something that this tool wrote: neither is a source. */
export function isOurs(path: string): boolean {
  const folder = dirname(path);
  if (
    OF_THE_SITE.test(basename(path)) &&
    (resolve(folder) === resolve() || existsSync(join(folder, CONFIG_FILE)))
  )
    return true;
  try {
    const extension = extname(path).toLowerCase();
    if (extension === '.json') return OUR_JSON.test(readBytes(path, 64).toString());
    if (extension === '.zip') return readBytes(path, ZIP_TABLE_BYTES, 'end').includes(`/${MARKER}`);
  } catch (error) {
    // Reading it as a source reports the fault.
    if (!(error instanceof UserError)) throw error;
  }
  return existsSync(join(path, MARKER));
}
