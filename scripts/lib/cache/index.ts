// Results of pure functions, kept from one run to the next.
import { hash } from 'node:crypto';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { codeDigest } from './code-digest.ts';
import { type Entries, readEntries, writeEntries } from './cache-file.ts';

/**
 * Gives what `compute` gives. `inputs` is JSON, and with the namespace's own must hold all that the result depends on.
 * A promise is remembered as its value, so it must be awaited.
 */
export type Remember = <Result>(inputs: unknown, compute: () => Result) => Result;

export interface Cache extends Disposable {
  /** The results of one kind. `shared` is what they all depend on, besides the code. */
  namespace(name: string, shared?: unknown): Remember;
  /** Writes the namespaces that have changed, and lets go of them all. So does disposing of it. */
  save(): void;
}

export const NO_CACHE: Cache = {
  namespace: () => (_, compute) => compute(),
  save() {},
  [Symbol.dispose]() {},
};

/** A namespace keeps what the last run used, and this much more, so that two sets of sources can take turns. */
const SPARE_BYTES = 16 * 2 ** 20;

export const keyOf = (inputs: unknown) => hash('sha256', JSON.stringify([inputs]), 'base64url');

/** Unless it may `reuse`, it reads nothing, and replaces what was there. */
export function openCache(folder: string, { reuse = true } = {}): Cache {
  const namespaces = new Map<string, { earlier: Entries; used: Entries }>();
  const fileOf = (name: string) => join(folder, `${name}.bin`);

  function open(name: string) {
    const earlier: Entries = reuse ? readEntries(fileOf(name), codeDigest()) : new Map();
    const namespace = { earlier, used: new Map() as Entries };
    namespaces.set(name, namespace);
    return namespace;
  }

  return {
    namespace(name, shared) {
      const sharedKey = keyOf(shared);
      return (inputs, compute) => {
        const { earlier, used } = namespaces.get(name) ?? open(name);
        const key = keyOf([sharedKey, inputs]);
        const kept = used.get(key) ?? earlier.get(key);
        // As bytes, which keep `undefined` and maps, and which no later stage can change.
        const keep = <Value>(value: Value) => (used.set(key, kept ?? serialize(value)), value);
        const result = kept ? deserialize(kept) : compute();
        return result instanceof Promise ? result.then(keep) : keep(result);
      };
    },
    save() {
      for (const [name, { earlier, used }] of namespaces) {
        if (used.keys().every((key) => earlier.has(key))) continue;
        writeEntries(fileOf(name), codeDigest(), withSpares(used, earlier));
      }
      namespaces.clear();
    },
    [Symbol.dispose]() {
      this.save();
    },
  };
}

/** Entries stand in order of their last use, so the oldest are dropped. */
function withSpares(used: Entries, earlier: Entries): Entries {
  let room = SPARE_BYTES;
  const spares = [...earlier].filter(
    ([key, bytes]) => !used.has(key) && (room -= key.length + bytes.length) >= 0,
  );
  return new Map([...used, ...spares]);
}
