import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addressOfRun } from '../../scripts/course/config/index.ts';
import { parseConfig } from '../../scripts/course/config/parse-config.ts';
import { chooseSources } from '../../scripts/course/choose-sources.ts';
import { inPackage } from '../../scripts/lib/paths.ts';

test('a version 1 config opens', () => {
  const config = parseConfig(readFileSync(inPackage('tests/fixtures/config/version-1.yaml'), 'utf8'));
  expect(config).toMatchObject({
    title: 'CS 210 Questions',
    address: 'https://example.org/cs210/faq/',
    base: '/cs210/faq/',
    sources: ['notes', 'more notes/week 3.txt'],
    licence: 'Posts are CC BY-SA 4.0. Course notes are CC BY 4.0.',
    shortNames: { 'week3-folds': '/concepts/folds/', tuples: '12e45678' },
  });
  expect(config.placeOf('shortNames', 'tuples')).toBe('scala-answers.config.yaml:14');
});

test.each(['', '# Nothing yet\n', '---\n', 'version: 1\nshortNames:\n'])('%j sets nothing', (text) => {
  const { title, sources, shortNames } = parseConfig(text);
  expect([title, sources, shortNames]).toEqual([undefined, undefined, {}]);
});

test.each([
  ['version: 1\ntitel: FAQ', ':2: there is no key "titel". Did you mean "title"?'],
  ['license: MIT', ':1: there is no key "license". Did you mean "licence"?'],
  ['short_names: {}', 'Did you mean "shortNames"?'],
  ['url: https://example.org', 'Did you mean "address"?'],
  ['colour: red', 'The keys are version, title,'],
  ['theme: dark\nversion: 2', ':2: has version 2, but this release reads up to version 1.'],
  ['version: one', ':1: version: expected 1'],
  ['\n\ntitle:', ':3: title: is empty'],
  ['title: [a, b]', ':1: title: expected text'],
  ['title: "\\e[2J"', ':1: title: holds a control character'],
  ['title: a\ntitle: b', ':2: not valid YAML: Map keys must be unique'],
  ['base: /\ntitle: CS 210: FAQ', ':2: not valid YAML'],
  ['title: *missing', 'not valid YAML'],
  ['- a list', ':1: expected lines of the form "key: value"'],
  ['address: example.org', ':1: address: The site address "example.org" is not a web address.'],
  ['base: /a b/', ':1: base: The base "/a b/" is not a plain path.'],
  ['address: https://example.org/a/\nbase: /b/', ':2: base: is /b/, but the address ends in /a/.'],
  ['sources:\n  - notes\n  - a: b', ':3: sources: expected text'],
  ['sources: []', ':1: sources: the list is empty'],
  ['shortNames:\n  a: b\n  ../up: c', ':3: shortNames: ../up: a short name is lower-case'],
  ['shortNames:\n  a:', ':2: shortNames: a: is empty'],
])('%j is refused with its line and cause', (text, message) => {
  expect(() => parseConfig(text)).toThrow(message);
  expect(() => parseConfig(text)).toThrow(/^scala-answers\.config\.yaml:/);
});

test.each([
  ['address: https://a.org/faq', {}, 'https://a.org/faq/'],
  ['address: https://a.org\nbase: faq', {}, 'https://a.org/faq/'],
  ['address: https://a.org/faq/', { base: '/new/' }, 'https://a.org/new/'],
  ['address: https://a.org/faq/', { site: 'https://b.org' }, 'https://b.org/'],
  ['base: /faq/', { site: 'https://b.org' }, 'https://b.org/faq/'],
  ['base: /faq/', { site: 'https://b.org/new/' }, 'https://b.org/new/'],
])('%j with the flags %j is published at %s', (text, flags, address) => {
  expect(addressOfRun(parseConfig(text), flags)).toEqual({ address, base: new URL(address).pathname });
});

test('sources are the site’s own when none are given, or the same ones however spelt', () => {
  const config = parseConfig('sources: [docs, tests]');
  const areOwn = (...given) => chooseSources(given, config).areOwn;
  expect([areOwn(), areOwn('./tests/', inPackage('docs'))]).toEqual([true, true]);
  expect([areOwn('docs'), areOwn('docs', 'tests', 'src')]).toEqual([false, false]);
  expect(chooseSources(['src'], config).paths).toEqual(['src']);
  expect(chooseSources([], config).announcement).toBe(
    'Reading docs, tests, as scala-answers.config.yaml says',
  );
});

test('a missing source is named with its line, unless others are given', () => {
  const config = parseConfig('sources:\n  - docs\n  - nowhere');
  expect(() => chooseSources([], config)).toThrow('config.yaml:3: sources: nowhere: no such file or folder.');
  expect(chooseSources(['docs'], config).areOwn).toBe(false);
});
