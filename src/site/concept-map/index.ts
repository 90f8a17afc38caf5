import { arrange } from './arrange.ts';
import { type Edge, essentialEdges, type MappedConcept } from './graph.ts';
import { BOX, COLUMN_GAP, pathThrough, type Point, ROW_GAP, wrapLabel } from './geometry.ts';

/** A concept's box, placed by its top left corner. */
export interface MapNode extends MappedConcept, Point {
  lines: string[];
}

export interface ConceptMap {
  width: number;
  height: number;
  /** Column by column, so that each comes after all that it builds on. */
  nodes: MapNode[];
  edges: (Edge & { path: string })[];
  /** Where the rows of concepts with no edge begin, if there are any. */
  looseTop?: number;
}

const LOOSE_HEADING_HEIGHT = 56;
const LEAST_COLUMNS = 4;
const COLUMN_PITCH = BOX.width + COLUMN_GAP;

export function drawMap(concepts: MappedConcept[]): ConceptMap {
  const { centres, routes, ...size } = arrange(essentialEdges(concepts));
  const width = Math.max(size.width, LEAST_COLUMNS * COLUMN_PITCH - COLUMN_GAP);
  const perRow = Math.round((width + COLUMN_GAP) / COLUMN_PITCH);
  const looseTop = Math.ceil(size.height) + LOOSE_HEADING_HEIGHT;
  const place = (concept: MappedConcept, x: number, y: number): MapNode => ({
    ...concept,
    x: Math.round(x),
    y: Math.round(y),
    lines: wrapLabel(concept.title),
  });

  const joined = concepts
    .flatMap((concept) => {
      const centre = centres.get(concept.slug);
      return centre ? place(concept, centre.x - BOX.width / 2, centre.y - BOX.height / 2) : [];
    })
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const loose = concepts
    .filter(({ slug }) => !centres.has(slug))
    .map((concept, index) => {
      const row = Math.floor(index / perRow);
      return place(concept, (index % perRow) * COLUMN_PITCH, looseTop + row * (BOX.height + ROW_GAP));
    });
  const nodes = [...joined, ...loose];
  return {
    width,
    height: Math.max(0, ...nodes.map(({ y }) => y + BOX.height), Math.ceil(size.height)),
    nodes,
    edges: routes.map(({ from, to, points }) => ({ from, to, path: pathThrough(points) })),
    looseTop: loose.length > 0 ? looseTop : undefined,
  };
}
