/** Works out a result once for each argument, for as long as the returned function lives. */
export function memoize<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/**
 * A copy that keeps no larger text alive, at one byte a character if it can be. One curly quote makes a whole file
 * take two, and every slice of it, which slows down each pattern, hash and copy of the later stages.
 */
export const compact = (text: string) => Buffer.from(text).toString();
