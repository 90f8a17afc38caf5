import { existsSync, lstatSync, readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { writeMarker } from '../../../scripts/lib/site-marker.ts';
import { prepareOutput, replaceSite } from '../../../scripts/publish/output-folder.ts';
import { writeZip } from '../../../scripts/publish/offline/zip.ts';
import { userFolder } from '../../support/cli.ts';

/** How many more renames and removals happen before the process is as good as killed. */
const life = vi.hoisted(() => ({ steps: Infinity }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const mortal =
    (act) =>
    (...values) => {
      // A killed process's lock is taken over, which tests/unit/files/lock.test.ts shows.
      if (!values[0].endsWith('-lock') && life.steps-- <= 0) throw new Error('killed');
      return act(...values);
    };
  return { ...fs, renameSync: mortal(fs.renameSync), rmSync: mortal(fs.rmSync) };
});

function publish(folder, text, out = 'site') {
  folder.write({ 'staging/index.html': text, [`staging/${text}/index.html`]: '' });
  writeMarker(folder.path('staging'), { base: '/' });
  replaceSite(folder.path('staging'), folder.path(out));
}
const ADDED = { 'site/.git/HEAD': 'main', 'site/CNAME': 'example.org' };
const listing = (folder, ...path) => readdirSync(folder.path(...path)).sort();
const siteWith = (text) => ['.git', 'CNAME', 'index.html', text, 'scala-answers.json'];

test('what the owner adds to a site survives a build, and stays out of the handout', () => {
  using folder = userFolder();
  publish(folder, 'old');
  folder.write(ADDED);
  publish(folder, 'new');
  expect(listing(folder, 'site')).toEqual(siteWith('new'));
  writeZip(folder.path('site'), folder.path('site.zip'));
  expect(Object.keys(unzipSync(readFileSync(folder.path('site.zip')))).join()).not.toMatch(/\.git|CNAME/);
});

test('killed at any step of the swap, the next build starts from one whole site with the owner’s files', () => {
  const outcomes = new Set();
  for (let steps = 0; !outcomes.has('finished'); steps++) {
    using folder = userFolder();
    publish(folder, 'old');
    folder.write(ADDED);
    life.steps = steps;
    try {
      publish(folder, 'new');
      outcomes.add('finished');
    } catch (error) {
      expect(error.message).toBe('killed');
    }
    life.steps = Infinity;
    prepareOutput(folder.path('site'));
    const text = readFileSync(folder.path('site/index.html'), 'utf8');
    outcomes.add(text);
    expect(listing(folder, 'site')).toEqual(siteWith(text));
    expect(listing(folder).filter((name) => name !== 'staging')).toEqual(['site']);
  }
  expect([...outcomes]).toEqual(['old', 'new', 'finished']);
});

test('a link to a site stays a link, and one to anything else is refused', () => {
  using folder = userFolder({ 'notes/a.txt': 'mine' });
  publish(folder, 'old');
  for (const target of ['site', 'notes', 'nowhere'])
    symlinkSync(folder.path(target), folder.path(`to-${target}`), 'junction');
  publish(folder, 'new', 'to-site');
  expect(lstatSync(folder.path('to-site')).isSymbolicLink()).toBe(true);
  expect(existsSync(folder.path('site/new'))).toBe(true);
  expect(() => prepareOutput(folder.path('to-notes'))).toThrow('is not a site built by');
  expect(() => prepareOutput(folder.path('to-nowhere'))).toThrow('leads nowhere');
});

test('the current folder, its parent, a source, a file and a folder with a namesake of the marker are refused', () => {
  using folder = userFolder({
    'a.txt': 'mine',
    'other/scala-answers.json': '{"title": "mine"}',
    'notes/a.txt': '',
  });
  publish(folder, 'old');
  renameSync(folder.path('notes'), folder.path('site/notes'));
  for (const out of ['.', '..']) expect(() => prepareOutput(out)).toThrow('is or holds the current folder');
  expect(() => prepareOutput(folder.path('site'), [folder.path('site/notes')])).toThrow('holds the source');
  for (const out of ['a.txt', 'other'])
    expect(() => prepareOutput(folder.path(out))).toThrow('is not a site built by');
  expect(() => prepareOutput(folder.path('a.txt/site'))).toThrow('a.txt/site: cannot be written');
});
