import { describe, expect, test } from 'vitest';
import { examplesIn } from '../../tools/examples/find-examples.ts';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { leadingWordings, wordingsByVersion } from '../../src/components/errors/wordings.ts';
import { errorFinder } from '../../src/core/mentions/find-errors.ts';

const { concepts, errors } = loadGuides();

/** A guide's text by heading; what comes before the first heading is under ''. */
const sectionsOf = ({ body }) =>
  Object.fromEntries(
    `\n${body}`.split(/^## /m).map((section) => {
      const [heading, ...lines] = section.split('\n');
      return [heading, lines.join('\n').trim()];
    }),
  );

test.each(concepts)('the guide to $slug has every part', (concept) => {
  const sections = sectionsOf(concept);
  expect(Object.keys(sections)).toEqual(['', 'Example', 'The usual mistake', 'In Scala 3']);
  expect(Object.values(sections)).not.toContain('');
  expect(sections['']).not.toContain('\n');
  expect(examplesIn(sections.Example, concept.file)).not.toEqual([]);
  expect(concept.docs).toMatch(/^https:/);
  const next = concepts.filter(({ buildsOn }) => buildsOn.includes(concept.slug));
  expect([...concept.buildsOn, ...next]).not.toEqual([]);
});

describe('the error pages', () => {
  const findErrors = errorFinder(errors);
  const slugsIn = (text) => findErrors(text).map(({ slug }) => slug);

  test.each(errors)('$slug has both wordings, code that shows one, and a fix that runs', (error) => {
    const sections = sectionsOf(error);
    const [failing] = examplesIn(sections['The cause'], error.file);
    const [fixed] = examplesIn(sections['The fix'], error.file);
    expect(error.warning ? failing.warns : failing.fails).toBeTruthy();
    expect(slugsIn(failing.output)).toContain(error.slug);
    expect(Object.keys(fixed).sort()).toEqual(['code', 'output', 'place']);
    expect(error.scala2).not.toEqual([]);
    // Scala 3 has no counterpart to some warnings, and the page then says what it does.
    if (error.scala3.length === 0) expect(error.warning && sections['The fix']).toContain('Scala 3');
    expect(concepts.map(({ slug }) => slug)).toEqual(expect.arrayContaining(error.concepts));
  });

  test('each wording leads to its own page alone', () => {
    const strays = errors.flatMap(({ slug, scala2, scala3 }) =>
      [...scala2, ...scala3].filter((wording) => {
        const found = slugsIn(wording.replaceAll('…', ' Thing '));
        return found.length === 0 || found.some((other) => other !== slug);
      }),
    );
    expect(strays).toEqual([]);
  });

  test('show a wording once, however many versions or shorter forms share it', () => {
    const same = ['scala.MatchError: …', 'MatchError'];
    expect(wordingsByVersion({ scala2: same, scala3: same })).toEqual([
      { label: 'Scala 2 and 3', wordings: ['scala.MatchError: …'] },
    ]);
    expect(leadingWordings({ scala2: ['no val'], scala3: ['No val …'] })).toEqual(['no val']);
    expect(leadingWordings({ scala2: ['no val'], scala3: ['Missing …'] })).toHaveLength(2);
  });
});
