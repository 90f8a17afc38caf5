import { tokenize } from '../tokens.ts';

/** The offset of each `_` that is a token of its own, in code or in a string's `${…}`. This needs no parser. */
export function findUnderscores(code: string): number[] {
  if (!code.includes('_')) return [];
  return tokenize(code).flatMap(({ kind, text, start }) => {
    if (text === '_') return [start];
    const isInterpolated = kind === 'string' && text.startsWith('"') && /\w/.test(code[start - 1] ?? '');
    return isInterpolated ? inSplices(text).map((offset) => start + offset) : [];
  });
}

function inSplices(text: string): number[] {
  const offsets: number[] = [];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/\$[${]|\$_(?!\w)|[{}]|\w+/g)) {
    if (piece === '${' || (piece === '{' && depth > 0)) depth++;
    else if (piece === '}' && depth > 0) depth--;
    else if (piece === '_' && depth > 0) offsets.push(index);
    else if (piece === '$_') offsets.push(index + 1);
  }
  return offsets;
}
