import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { examplesIn, findExamples, isValidIn211 } from '../../tools/examples/find-examples.ts';
import { judge } from '../../tools/examples/judge.ts';
import { syntaxFault } from '../../tools/examples/parse-example.ts';
import { inPackage } from '../../scripts/lib/paths.ts';
import { renderGuide } from '../../src/site/markdown/render.ts';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const written = (flags, code, output = '') =>
  fence(`scala ${flags}`, code) + (output && fence('output', output));
const example = (flags, code, output = '') => examplesIn(written(flags, code, output), 'a.md')[0];

describe('the written examples', () => {
  const examples = findExamples([inPackage('src/content')]);

  test('parse under their dialects', () => {
    const faults = examples.map((example) => [example.place, syntaxFault(example)]);
    expect(faults.filter(([, fault]) => fault)).toEqual([]);
  });

  test('are as many as docs/evaluation.md says', () => {
    const sections = readFileSync(inPackage('docs/evaluation.md'), 'utf8').split(/^## /m);
    const rows = sections
      .find((text) => text.startsWith('Examples'))
      .matchAll(/^\| ([^|]+?) +\| +(\d+) +\|/gm);
    expect(Object.fromEntries([...rows].map(([, name, n]) => [name, Number(n)]))).toEqual({
      'All examples': examples.length,
      'Valid in 2.11': examples.filter(isValidIn211).length,
      'Need 2.13 or 3': examples.filter((example) => !isValidIn211(example) && !example.library).length,
      'Need a library': examples.filter(({ library }) => library).length,
    });
  });
});

test.each([
  ['an unknown flag', written('fials', '1'), /a\.md:1: .*fials/],
  ['an unknown version', written('version=4', '1'), /a\.md:1: version/],
  ['a misspelt language', fence('scla', '1'), /a\.md:1: .*"scla"/],
  ['a failure with no message', written('fails', 'x'), /a\.md:1: needs an output/],
  ['an output apart from its code', `${written('', '1')}Text\n\n${fence('output', '1')}`, /a\.md:7: /],
])('%s is refused with its line', (_, markdown, message) => {
  expect(() => examplesIn(markdown, 'a.md')).toThrow(message);
});

test('a syntax error must be marked, and a mark must be a syntax error', () => {
  expect(syntaxFault(example('fails', 'val = 1', 'x'))).toMatch('does not parse');
  expect(syntaxFault(example('fails=syntax', 'val = 1', 'x'))).toBeUndefined();
  expect(syntaxFault(example('fails=syntax', 'val a = 1', 'x'))).toMatch('but parses');
});

test('Scala 3 syntax parses only under its flag', () => {
  const code = 'val a = if true then 1 else 2';
  expect(syntaxFault(example('', code))).toMatch('Scala211');
  expect(syntaxFault(example('version=3', code))).toBeUndefined();
});

const refused = (message) => ({ failedIn: 'compiler', message });

test.each([
  ['', '2', { printed: '12\n' }, 'prints something else'],
  ['', '', refused('type mismatch'), 'does not compile'],
  ['', '', { failedIn: 'runtime', message: 'boom' }, 'throws'],
  ['fails', 'boom', { failedIn: 'timeout', message: 'still running' }, 'still running'],
  ['fails', 'boom', { printed: 'boom' }, 'compiles and runs'],
  ['fails', 'boom', refused('type mismatch'), 'another message'],
  ['warns', 'unchecked', { warnings: 'unused' }, 'does not warn'],
  ['version=3', '', {}, 'drop its flag'],
  ['version=2.13', '', refused('not found: value xs'), 'for want of a definition'],
  ['library=cats', '', refused('type mismatch'), 'does not import it'],
])('an example marked "%s" that states "%s" is wrong after %j', (flags, output, outcome, fault) => {
  const ran = { failedIn: '' as const, message: '', warnings: '', printed: '' };
  expect(judge(example(flags, 'code', output), Object.assign(ran, outcome))).toMatch(fault);
});

test.each([
  ['', ['Scala', 'Output']],
  ['version=3', ['Scala 3 only', 'Output']],
  ['warns', ['Scala · compiles with a warning', 'Part of the warning']],
  ['fails library=cats', ['Scala · needs Cats · fails on purpose', 'Part of the error']],
])('the page tells the reader of the flags "%s"', async (flags, captions) => {
  const { html } = await renderGuide(written(flags, 'val a = 1', 'x'));
  expect([...html.matchAll(/<figcaption>([^<]*)/g)].map(([, caption]) => caption)).toEqual(captions);
});
