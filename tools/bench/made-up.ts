// Seeded chance, for benches that need more threads than exist.
const VOCABULARY = 200_000;

export function madeUp() {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return {
    random,
    pick: <T>(items: T[]) => items[Math.floor(random() * items.length)] as T,
    /** Log-uniform ranks follow Zipf's law, so the vocabulary grows as real ones do. */
    word: () =>
      ((Math.floor(VOCABULARY ** random()) * 2_654_435_761) % 26 ** 7)
        .toString(26)
        .replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit))),
  };
}
