import { Graph, layout } from '@dagrejs/dagre';
import type { Edge } from './graph.ts';
import { BOX, COLUMN_GAP, LANE_HEIGHT, type Point } from './geometry.ts';
import { type Place, settle } from './settle.ts';
import { untangle } from './untangle.ts';

/** Lays the edges' concepts out in columns, from left to right. A route has a point in every column on its way. */
export function arrange(edges: Edge[]) {
  if (edges.length === 0) return { width: 0, height: 0, centres: new Map<string, Place>(), routes: [] };
  const graph = new Graph().setGraph({ rankdir: 'LR', ranksep: COLUMN_GAP });
  for (const { from, to } of edges) {
    graph.setNode(from, { ...BOX }).setNode(to, { ...BOX });
    graph.setEdge(from, to, {});
  }
  layout(graph, {
    customOrder(layered, order) {
      order(layered);
      untangle(layered);
    },
  });

  const boxOf = (slug: string): Place => ({
    x: graph.node(slug).x,
    y: graph.node(slug).y,
    height: BOX.height,
  });
  const centres = new Map(graph.nodes().map((slug) => [slug, boxOf(slug)]));
  const columns = new Set([...centres.values()].map(({ x }) => x));
  const routes = edges.map(({ from, to }) => {
    const bends: Point[] = graph.edge(from, to).points;
    const lanes = bends
      .slice(1, -1)
      .filter(({ x }) => columns.has(x))
      .map((bend) => ({ ...bend, height: LANE_HEIGHT }));
    return { from, to, points: [centres.get(from) ?? [], lanes, centres.get(to) ?? []].flat() };
  });
  settle(routes.map(({ points }) => points));
  const bottoms = routes.flatMap(({ points }) => points.map(({ y, height }) => y + height / 2));
  return { width: graph.graph().width, height: Math.max(...bottoms), centres, routes };
}
