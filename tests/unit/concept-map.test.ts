import { expect, test } from 'vitest';
import { loadGuides } from '../../scripts/course/guides/shipped.ts';
import { arrange } from '../../src/site/concept-map/arrange.ts';
import { essentialEdges } from '../../src/site/concept-map/graph.ts';
import { drawMap } from '../../src/site/concept-map/index.ts';
import { BOX, wrapLabel } from '../../src/site/concept-map/geometry.ts';

const { concepts } = loadGuides();
const map = drawMap(concepts);
const concept = (slug, ...buildsOn) => ({ slug, title: slug, area: 'types', buildsOn });
const names = (edges) => edges.map(({ from, to }) => `${from}>${to}`);

test('an edge that a longer path implies is dropped', () => {
  const chain = [concept('a'), concept('b', 'a'), concept('c', 'b'), concept('d', 'a', 'c')];
  expect(names(essentialEdges(chain))).toEqual(['a>b', 'b>c', 'c>d']);
});

test('a repeated or unknown base adds no edge', () => {
  expect(names(essentialEdges([concept('a'), concept('b', 'a', 'a', 'gone')]))).toEqual(['a>b']);
});

test('every concept has one box, inside the map and clear of the others', () => {
  expect(map.nodes.map(({ slug }) => slug).sort()).toEqual(concepts.map(({ slug }) => slug).sort());
  for (const node of map.nodes) {
    expect(Math.min(node.x, node.y)).toBeGreaterThanOrEqual(0);
    expect(node.x + BOX.width).toBeLessThanOrEqual(map.width);
    expect(node.y + BOX.height).toBeLessThanOrEqual(map.height);
    const overlaps = ({ x, y }) => Math.abs(x - node.x) < BOX.width && Math.abs(y - node.y) < BOX.height;
    expect(map.nodes.filter(overlaps)).toEqual([node]);
  }
});

test('each concept comes after those that it builds on', () => {
  const position = (slug) => map.nodes.findIndex((node) => node.slug === slug);
  expect(map.edges.filter(({ from, to }) => position(from) > position(to))).toEqual([]);
});

test('there are fewer crossings than one for every four edges', () => {
  const { routes } = arrange(essentialEdges(concepts));
  const steps = routes.flatMap(({ points }) => points.slice(1).map((end, index) => [points[index], end]));
  const crossings = steps.flatMap(([a, b]) =>
    steps.filter(([c, d]) => a.x === c.x && a.y < c.y && b.y > d.y),
  );
  expect(crossings.length).toBeLessThan(routes.length / 4);
});

test('the same concepts give the same map', () => {
  expect(drawMap(concepts)).toEqual(map);
});

test('concepts with no edges at all still make a map', () => {
  const { nodes, edges, height } = drawMap([concept('a'), concept('b')]);
  expect(edges).toEqual([]);
  expect(nodes.map(({ y }) => y + BOX.height)).toEqual([height, height]);
});

test('a long title is set on two even lines, and only an overlong one is cut', () => {
  expect(wrapLabel('Type classes')).toEqual(['Type classes']);
  expect(wrapLabel('Higher-order functions')).toEqual(['Higher-order', 'functions']);
  expect(wrapLabel('Incomprehensibilities')).toEqual(['Incomprehensibi…']);
  expect(map.nodes.filter(({ lines }) => lines.join().includes('…'))).toEqual([]);
});
