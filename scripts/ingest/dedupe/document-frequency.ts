import type { Profile } from './profile.ts';

/**
 * Returns a function that tells about how many copies hold a shingle. Shingles share one table of bytes, as a
 * map of them all would outweigh the threads; a count may be a little high, never low, and stops at 255.
 */
export function documentFrequencies(profiles: readonly Profile[]): (shingle: number) => number {
  const counts = new Uint8ClampedArray(profiles.reduce((size, { sorted }) => size + sorted.length, 1));
  const slotOf = (shingle: number) => (shingle >>> 0) % counts.length;
  const frequencyOf = (shingle: number) => counts[slotOf(shingle)] ?? 0;
  for (const { sorted } of profiles) {
    sorted.forEach((shingle, at) => {
      if (shingle !== sorted[at - 1]) counts[slotOf(shingle)] = frequencyOf(shingle) + 1;
    });
  }
  return frequencyOf;
}
