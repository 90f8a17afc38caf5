import { siteUrl } from '../shared/site-root.ts';
import { routes } from '../../core/routes.ts';
import type { Readings } from '../../core/scala/desugar/assignments.ts';
import { element } from '../shared/element.ts';
import type { Explanation, Problem, Step, UnderscoreEntry } from '../../core/explain/explanation.ts';
import { codeBlock, excerptOf, withCode } from './code-block.ts';
import { type SymbolEntry, symbolList } from './symbol-list.ts';

const MOST_LISTED = 50;
const TWO_READINGS =
  'An operator such as `+=` has two readings, and only the types decide between them. The steps leave it as written.';

const section = (name: string, title: string, parts: HTMLElement[]) =>
  parts.length > 0 ? [element('section', { 'data-part': name }, element('h2', {}, title), ...parts)] : [];

const guideLink = (concept: string) =>
  element('a', { href: siteUrl(routes.concept(concept)) }, `Guide: ${concept.replaceAll('-', ' ')}`);

function listOf<Item>(items: Item[], show: (item: Item) => HTMLElement): HTMLElement[] {
  if (items.length === 0) return [];
  const list = element('ul', { class: 'entries bare-list' }, ...items.slice(0, MOST_LISTED).map(show));
  const more = items.length - MOST_LISTED;
  return more > 0 ? [list, element('p', { class: 'fine-print' }, `And ${more} more.`)] : [list];
}

function problemEntry({ message, place }: Problem, field: HTMLTextAreaElement): HTMLElement {
  if (!place) return element('li', {}, ...withCode(message));
  const jump = element('button', { type: 'button' }, `Line ${place.line}, column ${place.column}`);
  jump.addEventListener('click', () => {
    field.focus();
    field.setSelectionRange(place.offset, place.offset + place.excerpt.marked.length);
  });
  return element('li', {}, element('p', {}, jump, ': ', ...withCode(message)), excerptOf(place.excerpt));
}

const underscoreEntry = ({ line, excerpt, role, note, expansion }: UnderscoreEntry) =>
  element(
    'li',
    {},
    element('span', { class: 'fine-print' }, `Line ${line} `),
    excerptOf(excerpt),
    element('p', {}, element('strong', {}, `${role}. `), ...withCode(note)),
    expansion && element('p', {}, element('code', { class: 'excerpt' }, expansion)),
  );

const stepSection = ({ title, concept, code, notes }: Step, index: number, steps: Step[]) =>
  section('step', steps.length > 1 ? `Step ${index + 1}: ${title}` : title, [
    codeBlock(code),
    element('ul', { class: 'notes' }, ...notes.map((note) => element('li', {}, ...withCode(note)))),
    element('p', { class: 'fine-print' }, guideLink(concept)),
  ]);

const assignmentEntry = ({ written, asCall, asUpdate }: Readings) =>
  element(
    'li',
    {},
    element('code', { class: 'excerpt' }, written),
    codeBlock(asCall, 'If the left side has that method, as a buffer does'),
    codeBlock(asUpdate, 'Otherwise, as for a var that holds an Int'),
  );

export function sectionsOf(
  { problems, underscores, steps, assignments, code }: Explanation,
  symbols: SymbolEntry[],
  field: HTMLTextAreaElement,
): HTMLElement[] {
  const readings = listOf(assignments, assignmentEntry);
  if (readings.length > 0) {
    readings.unshift(element('p', {}, ...withCode(TWO_READINGS)));
    readings.push(element('p', { class: 'fine-print' }, guideLink('assignment-operators')));
  }
  return [
    ...section(
      'problems',
      problems.some(({ place }) => place) ? 'What does not parse' : 'Not explained',
      listOf(problems, (problem) => problemEntry(problem, field)),
    ),
    ...section('underscores', 'Each underscore', listOf(underscores, underscoreEntry)),
    ...steps.flatMap(stepSection),
    ...section('assignments', 'Assignment operators', readings),
    ...section('symbols', 'The symbols, and how to say them', symbolList(code, symbols)),
  ];
}
