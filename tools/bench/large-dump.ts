// Filters a made-up Posts.xml down to a few threads, and prints the time and peak memory of the whole `ingest`.
// Usage: node tools/bench/large-dump.ts [MEGABYTES]
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempDisposableSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { escapeUTF8 } from 'entities/escape';
import { inPackage } from '../../scripts/lib/paths.ts';

const MOST_MEGABYTES = 300;
const WANTED = 20;
const size = Number(process.argv[2] ?? 1024) * 2 ** 20;

const FILLER = escapeUTF8(
  `<p>Why does “this” loop stop early, when every café is open?</p>\n<pre><code>for (x <- xs) f(x)\n</code></pre>\n`,
).replaceAll('\n', '&#xA;');
const wordFor = (id: number) => id.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)));
const common = (id: number, repeats: number) =>
  `Id="${id}" CreationDate="2020-01-02T03:04:05.678" Score="${id % 9}" OwnerUserId="${id % 5000}" ` +
  `Body="&lt;p&gt;On ${wordFor(id)}.&lt;/p&gt;${FILLER.repeat(repeats)}" ContentLicense="CC BY-SA 4.0"`;
const question = (id: number, tag: string) =>
  `  <row ${common(id, 8)} PostTypeId="1" Title="What is ${wordFor(id)}?" Tags="|${tag}|loops|" />\r\n`;
const answer = (id: number, parent: number) =>
  `  <row ${common(id, 4)} PostTypeId="2" ParentId="${parent}" />\r\n`;

/** The wanted questions are spread evenly, and each has an answer before it, which forces the second pass. */
function writeDump(path: string): void {
  appendFileSync(path, '\uFEFF<?xml version="1.0" encoding="utf-8"?>\r\n<posts>\r\n');
  let [id, wanted] = [1, 0];
  for (let written = 0; written < size || wanted < WANTED; written = statSync(path).size) {
    const rows: string[] = [];
    if (written >= (wanted * size) / WANTED) {
      rows.push(answer(id, id + 1), question(id + 1, 'scala'), answer(id + 2, id + 1));
      [id, wanted] = [id + 3, wanted + 1];
    }
    for (; rows.length < 300; id += 3)
      rows.push(question(id, 'java'), answer(id + 1, id), answer(id + 2, id));
    appendFileSync(path, rows.join(''));
  }
  appendFileSync(path, '</posts>');
}

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;

using folder = mkdtempDisposableSync(join(tmpdir(), 'large-dump-'));
writeDump(join(folder.path, 'Posts.xml'));
const cli = ['--import', REPORT_PEAK, inPackage('scripts/cli/index.ts')];
const ingest = ['ingest', 'Posts.xml', '--tag', 'scala', '--json', 'out.json'];
const start = performance.now();
const { status, stdout, stderr } = spawnSync(process.execPath, [...cli, ...ingest], {
  cwd: folder.path,
  encoding: 'utf8',
});
const seconds = (performance.now() - start) / 1000;
if (status !== 0) throw new Error(stderr);
const { threads }: { threads: { posts: unknown[] }[] } = JSON.parse(
  readFileSync(join(folder.path, 'out.json'), 'utf8'),
);
const whole = threads.filter(({ posts }) => posts.length === 3).length;
const megabytes = (Number(/^peak (\d+)/m.exec(stdout)?.[1]) * 1024) / 1e6;
console.log(
  `${size / 2 ** 20} MiB, ${whole} of ${WANTED} threads whole, ${seconds.toFixed(0)} s, peak ${megabytes.toFixed(0)} MB`,
);
if (whole !== WANTED || !(megabytes < MOST_MEGABYTES)) process.exitCode = 1;
