import type { Edge } from './graph.ts';

/** The slugs whose hover or focus lights a concept's box: its own and its neighbours'. */
export const litBy = (slug: string, edges: Edge[]) => [
  slug,
  ...edges.flatMap(({ from, to }) => (from === slug ? [to] : to === slug ? [from] : [])),
];

/** One rule for each concept, so that highlighting needs no script. `concept-map.css` reads `--lit`. */
export function highlightRules(slugs: string[]): string {
  const selectors = slugs
    .map((slug) => JSON.stringify(slug))
    .map((slug) => `:has([data-concept=${slug}]:is(:hover,:focus-visible)) [data-lit-by~=${slug}]`);
  return `.concept-map{${selectors.map((selector) => `&${selector}`).join()}{--lit:1}}`;
}
