// The course's site, as it would be published.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, expect, inject } from 'vitest';
import { test } from '../support/browser.ts';
import { userFolder } from '../support/cli.ts';
import { ADDRESS, BASE, LICENCE, MERGED, TITLE } from '../support/course.ts';
import { addressesIn, formerAddresses } from '../support/ledger.ts';
import { listedFiles, saveSite, searchAt, startHost } from '../support/offline.ts';
import { courseSite } from '../support/shared-sites.ts';
import { readJson } from '../support/sources.ts';
import { inPartAndInFull } from '../support/suites.ts';

let folder, zip, answer, withdrawn;

beforeAll(async () => {
  if (!inject('browser')) return;
  const course = await courseSite();
  const { page, posts } = addressesIn(course.threads)('zip');
  [folder, zip, answer] = [course.folder, page, posts[1].split('#')[1]];
  withdrawn = (await formerAddresses())('foldRight').page;
});

async function publish() {
  const host = await startHost({ [BASE]: folder.path('dist') });
  return { host, url: host.origin + BASE };
}

async function expectRedirects(page, url) {
  for (const old of [`${MERGED}#${answer}`, 'go/week3-zip/']) {
    await page.goto('about:blank');
    await page.goto(url + old, { waitUntil: 'commit' });
    await page.waitForURL(`${url}${zip}#${answer}`);
    expect(await page.textContent(':target')).toContain('zipAll');
  }
  await page.goto(url + withdrawn);
  expect(await page.textContent('h1')).toContain('withdrawn');
}

inPartAndInFull((extent) => {
  test('links, search and redirects stay under the base', async ({ open }) => {
    const { host, url } = await publish();
    const page = await open();
    const links = new Set();
    for (const path of extent(
      [zip, '404.html'],
      ['', zip, 'concepts/folds/', 'lists/folds/', 'about/', '404.html'],
    )) {
      await page.goto(url + path);
      const hrefs = await page.$$eval('a[href]', (all) => all.map((link) => link.href.split('#')[0]));
      hrefs.filter((href) => href.startsWith(host.origin)).forEach((href) => links.add(href));
    }
    expect(links).toContain(`${url}${zip}index.md`);
    for (const link of links) expect([link, (await page.request.get(link)).status()]).toEqual([link, 200]);

    await searchAt(page, url, 'zip drop elements');
    await page.click('[data-search-result]');
    await page.waitForURL((at) => at.pathname === BASE + zip);
    await expectRedirects(page, url);
    expect(host.requests.filter((path) => !path.startsWith(BASE))).toEqual([]);
  });
});

test(
  'once saved, pages, search and redirects work with the host gone',
  { tags: 'full' },
  async ({ open }) => {
    const { host, url } = await publish();
    const page = await open();
    await saveSite(page, `${url}offline/`);
    host.stop();
    expect((await searchAt(page, url, 'zip drop elements'))[0]).toContain('Why does zip drop elements?');
    await expectRedirects(page, url);
  },
);

test('the copies that are for programs are not saved', () => {
  const saved = listedFiles(folder.path('dist')).map(([path]) => path);
  expect(saved.filter((path) => path.endsWith('.md') || path === 'catalogue.json')).toEqual([]);
});

test('the title, the licence notice and the address reach every copy, as text', async ({ open }) => {
  const { url } = await publish();
  const page = await open(url + zip, { viewport: { width: 375, height: 700 } });
  expect((await page.textContent('.brand')).trim()).toBe(TITLE);
  expect(await page.textContent('body > footer')).toContain(LICENCE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await page.getAttribute('link[rel=canonical]', 'href')).toBe(ADDRESS + zip);
  expect(await page.getAttribute('[property="og:url"]', 'content')).toBe(ADDRESS + zip);
  expect(await page.getAttribute('[property="og:site_name"]', 'content')).toBe(TITLE);
  const data = JSON.parse(await page.textContent('[type="application/ld+json"]'));
  expect(data.mainEntity.suggestedAnswer[0].url).toBe(`${ADDRESS}${zip}#${answer}`);

  for (const path of [`${zip}embed/`, 'lists/folds/handout/']) {
    await page.goto(url + path);
    expect(await page.textContent('body')).toContain(LICENCE);
  }
  expect(readFileSync(folder.path('dist', zip, 'index.md'), 'utf8')).toContain('Notes are \\<i>CC BY');
  expect(readJson(folder.path('dist/manifest.webmanifest')).name).toBe(TITLE);
  expect(Object.keys(unzipSync(readFileSync(folder.path('dist.zip'))))).toContain(
    `cs-210-b-b-the-questions-of-its-students/${zip}index.md`,
  );
});

test('check-links passes every address in the catalogue, and knows what moved or was withdrawn', async () => {
  const catalogue = readFileSync(folder.path('dist/catalogue.json'), 'utf8');
  const [{ anchor, lines }] = JSON.parse(catalogue).threads.find(({ id }) => zip.includes(id)).posts[0].code;
  const sound = [...catalogue.match(/https:[^"]+/g), `${ADDRESS}${zip}#${anchor}-L${lines}`];
  const faulty = [MERGED, withdrawn, `${zip}#${anchor}-L${lines + 1}`].map((path) => ADDRESS + path);
  using material = userFolder({ 'slides.md': [...faulty, ...sound].join('\n') });
  const { status, stdout } = await material.run('check-links', 'slides.md', '--dir', folder.path('dist'));
  expect(stdout.match(/^slides.*?: \w+/gm)).toEqual([
    'slides.md:1: moved',
    'slides.md:2: dead',
    'slides.md:3: dead',
  ]);
  expect(stdout).toContain(`${sound.length} sound`);
  expect(status).toBe(1);
});
