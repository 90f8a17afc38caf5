import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { addOfflineFiles } from '../../scripts/publish/offline/index.ts';
import { chooseZipFile, writeZip } from '../../scripts/publish/offline/zip.ts';
import { userFolder } from '../support/cli.ts';

const SITE = {
  'site/index.html': '<h1>Home</h1>',
  'site/404.html': '<h1>Not found</h1>',
  'site/.nojekyll': '',
  'site/q/café/index.html': '<h1>A thread</h1>',
  'site/pagefind/catalogue.js': '// index',
  'site/offline/unsaved/index.html': '<link href="../../assets/site.css?v=1"><a href="../../q/">Threads</a>',
};

async function publish(folder) {
  await addOfflineFiles(folder.path('site'));
  const read = (name) => readFileSync(folder.path('site', name), 'utf8');
  const [release, { files }] = ['release', 'files'].map((name) => JSON.parse(read(`offline/${name}.json`)));
  return { release, files, worker: read('sw.js') };
}

test('a release lists what readers need, and changes only when one of those files does', async () => {
  using folder = userFolder(SITE);
  const first = await publish(folder);
  expect(first.files.map(([path]) => path)).toEqual([
    'index.html',
    'offline/unsaved/index.html',
    'pagefind/catalogue.js',
    'q/café/index.html',
  ]);
  expect(await publish(folder)).toEqual(first);
  folder.write({ 'site/index.html': '<h1>Hone</h1>' });
  const second = await publish(folder);
  expect(second.release.id).not.toBe(first.release.id);
  expect(second.files.slice(1)).toEqual(first.files.slice(1));
});

test('the worker does not grow with the number of threads', async () => {
  using folder = userFolder(SITE);
  const small = await publish(folder);
  folder.write(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`site/q/${at}/index.html`, ''])));
  expect((await publish(folder)).worker.length).toBe(small.worker.length);
});

test('a zip unpacks to one folder, and the same site gives the same bytes', () => {
  using folder = userFolder(SITE);
  writeZip(folder.path('site'), folder.path('a.zip'));
  utimesSync(folder.path('site/index.html'), 1e9, 1e9);
  writeZip(folder.path('site'), folder.path('new/b.zip'));
  const zip = readFileSync(folder.path('a.zip'));
  expect(readFileSync(folder.path('new/b.zip'))).toEqual(zip);
  const unpacked = Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]);
  const expected = Object.entries(SITE).map(([name, text]) => [name.replace('site', 'scala-answers'), text]);
  expect(unpacked.sort()).toEqual(expected.sort());
});

test('a zip that cannot be written is reported by name, and leaves nothing behind', () => {
  using folder = userFolder({ ...SITE, 'taken.zip/notes.txt': '' });
  expect(() => writeZip(folder.path('site'), folder.path('taken.zip'))).toThrow(
    /taken\.zip: could not be written/,
  );
  expect(readdirSync(folder.root).sort()).toEqual(['site', 'taken.zip']);
});

test('a zip is named after the site’s folder unless it is given a name', () => {
  expect(chooseZipFile(true, 'out/site/')).toBe('out/site.zip');
  expect(chooseZipFile('Week 3.ZIP', 'dist')).toBe('Week 3.ZIP');
  expect(() => chooseZipFile('notes.txt', 'dist')).toThrow('must end in .zip');
});

test('a source written after --zip is refused, not overwritten', { tags: 'full' }, async () => {
  using folder = userFolder({ 'notes.txt': 'My notes' });
  const { status, stderr } = await folder.run('build', '--zip', 'notes.txt');
  expect(status).not.toBe(0);
  expect(stderr).toContain('put it before --zip');
  expect(readFileSync(folder.path('notes.txt'), 'utf8')).toBe('My notes');
});
