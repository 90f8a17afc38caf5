import { expect, test } from 'vitest';
import { bestPassage, excerptOf } from '../../../src/core/search/excerpt.ts';
import { textOf } from '../../support/search-index.ts';

const worth = new Map(Object.entries({ zip: 1, tail: 1 }));
const passageIn = (...texts) =>
  bestPassage({ sections: texts.map((text) => ({ text, code: [] })) }, { worth, phrases: [] });

test('an excerpt of a long post starts at the matching line and ends at a whole word', () => {
  const filler = 'lorem ipsum '.repeat(40);
  const excerpt = textOf(excerptOf(passageIn(`${filler}\n    xs zip xs.tail\n${filler}`)));
  expect(excerpt).toMatch(/^… xs zip xs\.tail( lorem| ipsum)+ …$/);
  expect(excerpt.length).toBeLessThan(200);
});

test('an answer is chosen over the question only if it matches better', () => {
  expect(passageIn('zip it', 'zip and zip').section.text).toBe('zip it');
  expect(passageIn('zip it', 'zip the tail').section.text).toBe('zip the tail');
});
