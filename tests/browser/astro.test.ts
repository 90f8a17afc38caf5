// Astro's own commands, in a copy of the checkout.
// @module-tag full
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { manifest } from '../../scripts/lib/manifest.ts';
import { inPackage } from '../../scripts/lib/paths.ts';
import { test } from '../support/browser.ts';
import { userEnvironment, userFolder } from '../support/cli.ts';
import { PATIENTLY, startServer } from '../support/server.ts';
import { SEALED_THREAD, ZIP_THREAD } from '../support/sources.ts';

const ASTRO = inPackage('node_modules/astro/bin/astro.mjs');
const IN_FOREGROUND = ['--port', '0', '--ignore-lock'];

function checkout(files = {}) {
  const folder = userFolder();
  const ours = manifest.files.filter((name) => !name.startsWith('!'));
  const filter = (path) => path !== inPackage('src/content/threads');
  for (const name of ['package.json', ...ours])
    cpSync(inPackage(name), folder.path(name), { recursive: true, filter });
  symlinkSync(inPackage('node_modules'), folder.path('node_modules'), 'junction');
  folder.write({ 'sources/zip.txt': ZIP_THREAD, ...files });
  const read = (name) => readFileSync(folder.path(name), 'utf8');
  return Object.assign(folder, {
    read,
    edit: (name, from, to) => folder.write({ [name]: read(name).replace(from, to) }),
    astro: (...args) =>
      promisify(execFile)(process.execPath, [ASTRO, ...args], { cwd: folder.root, env: userEnvironment }),
  });
}

const ADDITIONS = {
  'src/pages/hello.md': `---
layout: ../layouts/Page.astro
title: Hello
description: A greeting.
---
# Hello *there*
`,
  'src/pages/picture.astro': `---
import { Image } from 'astro:assets';
import icon from '../icon.png';
---
<Image src={icon} alt="An icon" widths={[48, 96]} sizes="48px" /><p>{Astro.site}</p>`,
  'src/icon.png': readFileSync(inPackage('public/icons/any-192.png')),
};

/** It adds another, as integrations often do, which writes what it is shown into the site. */
const LISTER = `{ name: 'adder', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ integrations: [
  { name: 'lister', hooks: { 'astro:build:done': async ({ dir, pages }) =>
    (await import('node:fs')).writeFileSync(new URL('pages.json', dir), JSON.stringify(pages)) } },
] }) } }`;

const expectImage = (page) =>
  expect.poll(() => page.$eval('img', (image) => image.naturalWidth), PATIENTLY).toBeGreaterThan(0);

async function expectSearchAndExplain(page, url) {
  await page.goto(`${url}search/?q=zip+drop+elements`);
  await expect.poll(() => page.textContent('[data-search-result]')).toContain('Why does zip drop');
  await page.goto(`${url}explain/`);
  await page.fill('textarea', 'xs.map(_ + 1)');
  await expect.poll(() => page.textContent('[data-explanation]'), PATIENTLY).toContain('x => x + 1');
}

test('astro build and preview give the whole site, with added pages, images and integrations', async ({
  open,
}) => {
  using folder = checkout(ADDITIONS);
  folder.edit(
    'astro.config.mjs',
    '[scalaAnswers()]',
    `[scalaAnswers(), ${LISTER}], site: 'https://example.org', base: '/faq'`,
  );
  const { stderr } = await folder.astro('build');
  expect(stderr).toContain('/hello/index.html: no link leads here');
  expect(folder.read('dist/hello/index.html')).toMatch(/<title>Hello · .*Hello <em>there/s);
  expect(folder.read('dist/picture/index.html')).toMatch(
    /srcset="\.\.\/assets\/icon.*https:\/\/example\.org\//s,
  );
  expect(folder.read('dist/sitemap.xml')).toContain('https://example.org/faq/hello/');
  expect(JSON.parse(folder.read('dist/pages.json'))).toContainEqual({ pathname: 'concepts/folds/' });
  expect(readdirSync(folder.path('src/content/threads'))).toHaveLength(1);

  await using server = await startServer(folder.root, ASTRO, 'preview', ...IN_FOREGROUND);
  expect(server.url).toMatch(/\/faq\/$/);
  const page = await open(`${server.url}picture/`);
  await expectImage(page);
  await expectSearchAndExplain(page, server.url);

  folder.write({ 'src/pages/hello.astro': '---\nthrow new Error("A faulty page");\n---' });
  const before = folder.read('dist/offline/files.json');
  await expect(folder.astro('build')).rejects.toMatchObject({
    stderr: expect.stringContaining('A faulty page'),
  });
  expect(folder.read('dist/offline/files.json')).toBe(before);
});

test('astro build never clears a folder that holds something else', async () => {
  using folder = checkout({ 'dist/week1.txt': 'mine', 'notes/week2.txt': 'mine' });
  for (const flags of [[], ['--outDir', 'notes']])
    await expect(folder.astro('build', ...flags)).rejects.toMatchObject({
      stderr: expect.stringContaining('already exists and is not a site built by scala-answers'),
    });
  expect([folder.read('dist/week1.txt'), folder.read('notes/week2.txt')]).toEqual(['mine', 'mine']);
});

test('astro dev serves the whole site, and an edit shows in the browser by itself', async ({ open }) => {
  using folder = checkout(ADDITIONS);
  await using server = await startServer(folder.root, ASTRO, 'dev', ...IN_FOREGROUND);
  const page = await open(`${server.url}picture/`);
  await expectImage(page);
  await expectSearchAndExplain(page, server.url);

  await page.goto(`${server.url}concepts/lists/`);
  // The page may be reloading when it is asked.
  const shown = (look) => expect.poll(() => page.evaluate(look).catch(() => ''), PATIENTLY);
  const text = () => document.body.textContent;
  folder.edit('src/styles/base.css', /$/, 'h1 { color: rgb(1, 2, 3); }');
  await shown(() => getComputedStyle(document.querySelector('h1')).color).toBe('rgb(1, 2, 3)');
  folder.edit('src/components/SiteFooter.astro', 'Read offline', 'An edited footer');
  await shown(text).toContain('An edited footer');
  folder.edit('src/content/concepts/lists.md', /$/, '\nAn edited guide.\n');
  await shown(text).toContain('An edited guide.');

  await page.goto(`${server.url}threads/`);
  folder.write({ 'sources/sealed.txt': SEALED_THREAD });
  await shown(text).toContain('What does sealed do?');
  await page.getByText('Why does zip drop').click();
  await shown(text).toContain('Where this came from');
  folder.edit('sources/zip.txt', '0, "?")', '0, "edited")');
  await shown(text).toContain('0, "edited")');
  expect(existsSync(folder.path('dist'))).toBe(false);
});
