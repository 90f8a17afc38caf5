import { afterAll, expect, test } from 'vitest';
import { openBuiltSite } from '../../scripts/course/check-links/built-site.ts';
import { examine } from '../../scripts/course/check-links/examine.ts';
import { userFolder } from '../support/cli.ts';
import { smallSite } from '../support/small-site.ts';

const folder = userFolder(smallSite());
const site = openBuiltSite(folder.path('dist'));
afterAll(folder.remove);

const ZIP = '/q/k3f9x2ab/';
const HOST = 'https://a.org';

function judge(address) {
  const { status, remarks } = examine(HOST + address, `${HOST}/`, site);
  return [status, ...remarks.map((remark) => remark.replace(HOST, '').replace(' (Why zip?)', ''))];
}

test.each([
  '/',
  '/concepts/folds/#the-usual-mistake',
  '/concepts/folds/#top',
  '/explain/#v=1&code=xs',
  '/go/week3-zip/#a-7k2mq',
  '/go/try/',
  `${ZIP}#c-x41bd-L2-L5`,
  `${ZIP}embed/#a-7k2mq`,
  `${ZIP}index.md`,
])('%s is sound', (address) => expect(judge(address)).toEqual(['sound']));

test.each([
  ['/q/0ld0ld00/#a-7k2mq', `${ZIP}#a-7k2mq`],
  ['/q/0ld0ld00/embed/', `${ZIP}embed/`],
  [`${ZIP}#c-0ld00-L1-L2`, `${ZIP}#c-x41bd-L2-L3`],
])('%s has moved to %s', (address, now) => expect(judge(address)).toEqual(['moved', `now at ${now}`]));

test.each([
  ['/concept/fold/#the-usual-mistake', 'no such page', '/concepts/folds/#the-usual-mistake'],
  ['/concepts/monads/', 'no such page', '/concepts/'],
  ['/errors/folds/', 'no such page', '/concepts/folds/'],
  ['/explain/%3Fx', 'no such page', '/explain/'],
  [`${ZIP}folds/`, 'no such page', ZIP],
  ['/q/K3F9X2AB/', 'no such page', ZIP],
  ['/q/k3f9/', 'no such page', ZIP],
  ['/q/zzzzzzzz/', 'no such page', '/threads/'],
  ['/q/0ld0ld01/', 'no such page', ZIP],
  ['/go/week3-zap/', 'no such short name', '/go/week3-zip/'],
  ['/go/week3-zip/#a-zzzzz', 'no #a-zzzzz', ZIP],
  ['/q/0ld0ld00/#a-zzzzz', 'no #a-zzzzz', ZIP],
  [`${ZIP}#a-7k2mx`, 'no #a-7k2mx', `${ZIP}#a-7k2mq`],
  [`${ZIP}embed/#a-zzzzz`, 'no #a-zzzzz', `${ZIP}embed/`],
  [`${ZIP}#c-x41bd-L4-L9`, 'has 5 lines', `${ZIP}#c-x41bd-L4-L5`],
  [`${ZIP}#c-x41bd-L0`, 'has 5 lines', `${ZIP}#c-x41bd`],
  [`${ZIP}#a-g0ne0`, 'post was withdrawn', ZIP],
  ['/q/g0neg0ne/#question', 'was withdrawn', ZIP],
])('%s is dead (%s), and the nearest is %s', (address, cause, nearest) => {
  expect(judge(address)).toEqual(['dead', expect.stringContaining(cause), `nearest: ${nearest}`]);
});
