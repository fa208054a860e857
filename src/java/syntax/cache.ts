import type { JavaFile } from "./file.ts";

let slotCount = 0;

/** Computes once for each file. The file holds the values, since a `WeakMap` for each cache slows the collector. */
export function cachedPerFile<V>(compute: (file: JavaFile) => V): (file: JavaFile) => V {
  const slot = slotCount++;
  return (file) => {
    const known = file.cacheSlots[slot] as { value: V } | undefined;
    if (known) return known.value;
    const value = compute(file);
    file.cacheSlots[slot] = { value };
    return value;
  };
}

/** Computes once for each key of a file. A question that leads back to itself gets the answer `undefined`. */
export function cachedPerKey<K, V>(compute: (file: JavaFile, key: K) => V): (file: JavaFile, key: K) => V {
  const valuesOf = cachedPerFile(() => new Map<K, V | undefined>());
  return (file, key) => {
    const values = valuesOf(file);
    const known = values.get(key);
    if (known !== undefined || values.has(key)) return known as V;
    values.set(key, undefined);
    const value = compute(file, key);
    values.set(key, value);
    return value;
  };
}

const MAX_DEPTH = 150;
let depth = 0;

/** Gives `undefined` where the guarded functions have called each other so deeply that the stack is at risk. */
export function depthLimited<K, V>(compute: (file: JavaFile, key: K) => V): (file: JavaFile, key: K) => V | undefined {
  return (file, key) => {
    if (depth >= MAX_DEPTH) return undefined;
    depth++;
    try {
      return compute(file, key);
    } finally {
      depth--;
    }
  };
}
