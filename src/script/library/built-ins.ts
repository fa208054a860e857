/** Which built-in functions and methods have effects. */

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const MUTATING_METHODS = words(
  "push pop shift unshift splice sort reverse fill copyWithin add set delete clear",
);

/** Methods that call their first argument. */
export const CALLBACK_METHODS = words(
  "forEach map flatMap filter some every find findIndex findLast findLastIndex reduce reduceRight sort toSorted",
);

/** Pure wherever a built-in has them, and by convention wherever else they are found. */
export const PURE_BY_NAME = words(`includes indexOf lastIndexOf has startsWith endsWith toLowerCase toUpperCase
  toLocaleLowerCase toLocaleUpperCase trim trimStart trimEnd padStart padEnd charAt charCodeAt codePointAt substring
  substr localeCompare toFixed toString valueOf toISOString hasOwnProperty slice at toReversed split`);

/** Pure on a receiver that is shown to be a built-in. */
export const PURE_ON_BUILT_INS = words(`get keys values entries join concat flat with toSpliced subarray repeat
  normalize match matchAll search replace replaceAll union intersection difference isSubsetOf isSupersetOf
  isDisjointFrom symmetricDifference toExponential toPrecision toLocaleString`);

export const PURE_CONSTRUCTORS = words(`Set Map WeakSet WeakMap Array Date RegExp Error TypeError RangeError
  SyntaxError URL URLSearchParams Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float32Array Float64Array`);

/** Functions that change their first argument. */
export const MUTATING_GLOBALS = words(`Object.assign Object.defineProperty Object.setPrototypeOf Reflect.set
  Reflect.deleteProperty Reflect.defineProperty`);

/** Functions that walk their first argument, and call their second. */
export const WALKING_GLOBALS = words("Array.from Object.fromEntries Object.groupBy Map.groupBy");

/** The functions of Node's `path` module. */
export const PATH_FUNCTIONS = words("basename dirname extname isAbsolute join normalize parse relative resolve");

const PURE_GLOBALS = words(`String Number Boolean BigInt parseInt parseFloat isNaN isFinite encodeURIComponent
  decodeURIComponent Array.isArray Array.of Array.from Object.keys Object.values Object.entries Object.is Object.hasOwn
  Object.fromEntries Object.getOwnPropertyNames Object.getPrototypeOf Reflect.has Reflect.ownKeys JSON.stringify
  JSON.parse Date.parse String.fromCharCode String.fromCodePoint Object.prototype.hasOwnProperty.call
  Object.prototype.toString.call Object.getOwnPropertySymbols Object.getOwnPropertyDescriptor Object.isFrozen
  ArrayBuffer.isView Buffer.isBuffer Buffer.byteLength Buffer.compare Date.UTC encodeURI decodeURI structuredClone`);

export function isPureGlobal(path: string): boolean {
  return PURE_GLOBALS.has(path) || (/^(?:Math|Number)\.\w+$/.test(path) && path !== "Math.random");
}
