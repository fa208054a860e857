import type { JavaFile } from "./file.ts";

/** Computes once for each file. */
export function cachedPerFile<V>(compute: (file: JavaFile) => V): (file: JavaFile) => V {
  const values = new WeakMap<JavaFile, V>();
  return (file) => {
    if (!values.has(file)) values.set(file, compute(file));
    return values.get(file) as V;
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
