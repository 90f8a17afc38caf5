/**
 * The parser and the rewriting, which run in a worker. A page on disk may neither fetch a file nor start a worker
 * from one, so the asset is a script that only defines a function, and the page starts the worker from its source.
 */
export const engine = { asset: 'explain-engine.js', functionName: 'explainEngine' };
