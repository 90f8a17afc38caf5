import { count } from '../../../src/core/wording.ts';
import { readMarker } from '../../lib/site-marker.ts';
import { openBuiltSite } from '../../course/check-links/built-site.ts';
import { courseFiles } from '../../course/check-links/course-files.ts';
import { examine } from '../../course/check-links/examine.ts';
import { findLinks } from '../../course/check-links/find/index.ts';
import { addressOfRun, CONFIG_FILE, loadConfig } from '../../course/config/index.ts';
import { readTextOrNothing } from '../../lib/files/read-text.ts';
import { UserError } from '../../lib/errors.ts';
import { complain, oneLine, say } from '../../lib/terminal.ts';

export interface CheckLinksFlags {
  /** The built site. */
  dir: string;
  site?: string;
}

export function checkLinksCommand(paths: string[], flags: CheckLinksFlags): void {
  const siteAddress = chooseAddress(flags);
  const site = openBuiltSite(flags.dir);
  const tally = { sound: 0, moved: 0, dead: 0, unchecked: 0 };
  let [files, unread] = [0, 0];
  const fail = (message: string) => {
    unread++;
    complain(oneLine(message));
  };

  for (const file of courseFiles(paths, fail)) {
    try {
      for (const { url, line, cell } of findLinks(file, readTextOrNothing)) {
        const finding = examine(url, siteAddress, site);
        if (!finding) continue;
        tally[finding.status]++;
        const place = `${file}:${line}:${cell ? ` cell ${cell}:` : ''}`;
        if (finding.status === 'sound') continue;
        say(oneLine(`${place} ${finding.status}: ${url}`));
        for (const remark of finding.remarks) say(oneLine(`  ${remark}`));
      }
      files++;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      fail(error.message);
    }
  }

  const links = Object.values(tally).reduce((sum, amount) => sum + amount);
  const parts = Object.entries(tally).flatMap(([status, amount]) => (amount ? `${amount} ${status}` : []));
  const where = `to ${siteAddress} in ${count(files, 'file')}`;
  say(links > 0 ? `${count(links, 'link')} ${where}: ${parts.join(', ')}.` : `Found no links ${where}.`);
  if (links === 0 && files > 0) say('If they use another address, give it with --site.');
  if (tally.dead + unread > 0) process.exitCode = 1;
}

/** `--site`, else the address that the site was built for, else the config's. */
function chooseAddress({ dir, site }: CheckLinksFlags): string {
  const built = readMarker(dir);
  const address = site
    ? addressOfRun({ base: built.base }, { site }).address
    : (built.address ?? addressOfRun(loadConfig(), {}).address);
  if (address) return address;
  throw new UserError(
    `${dir}: the site does not know its public address, so links to it cannot be told from others.`,
    `Give --site https://example.org/faq/, or set address in ${CONFIG_FILE}.`,
  );
}
