import { count } from '../wording.ts';

/** About 300 lines. It also keeps a shared address within what browsers accept. */
export const MOST_CHARACTERS = 10_000;

/** The parser backtracks, so a short input can still be slow. Its worker is stopped after this long. */
export const PATIENCE_SECONDS = 10;

export const TOO_LONG = `This is longer than ${count(MOST_CHARACTERS, 'character')}. Paste just the part that puzzles you.`;
export const TOO_INTRICATE = 'This is nested too deeply to explain. Paste a smaller part of it.';
