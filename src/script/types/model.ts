import type { Node } from "#script/syntax";

export type Kind =
  | "array"
  | "typed-array"
  | "set"
  | "map"
  /** Can be walked once: a generator, `values()`, `matchAll()`. */
  | "iterator"
  /** Can be walked, and may be any of the above. */
  | "iterable"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  /** Known to be none of the above. */
  | "object"
  /** A union of several kinds. */
  | "mixed"
  /** The kind of `null`, `undefined` and the element of `[]`, which join any other kind. */
  | "never"
  | "unknown";

/** As much of a type as the rules need. Its parts are worked out when they are asked for. */
export interface ScriptType {
  readonly kind: Kind;
  readonly mayBeNull: boolean;
  readonly mayBeUndefined: boolean;
  /** Whether a test can narrow it to less. */
  readonly isUnion: boolean;
  readonly isReadonly: boolean;
  /** How many elements a tuple is sure to have. */
  readonly minLength: number;
  /** A tuple, a type parameter or another type that says more than "an array of its element". */
  readonly isSpecialArray?: boolean;
  /** The type as the code writes it. A literal has none, since its type depends on its place. */
  readonly written?: string | undefined;
  /** What `for…of` gives; for a map, its value. */
  element(): ScriptType;
  member(name: string): ScriptType;
  /** What calling it gives. */
  result(): ScriptType;
  /** The code of a member, for an object or class of the file. */
  definitionOf?(name: string): Node | undefined;
  getterOf?(name: string): Node | undefined;
}

export const UNKNOWN: ScriptType = {
  kind: "unknown",
  mayBeNull: true,
  mayBeUndefined: true,
  isUnion: true,
  isReadonly: false,
  minLength: 0,
  element: () => UNKNOWN,
  member: () => UNKNOWN,
  result: () => UNKNOWN,
};

export const ANY: ScriptType = { ...UNKNOWN, written: "any", element: () => ANY, member: () => ANY, result: () => ANY };

/** A value whose kind the code shows, though the compiler takes it and all its parts for `any`. */
export function asAny(type: ScriptType): ScriptType {
  return {
    ...type,
    written: "any",
    element: () => asAny(type.element()),
    member: (name) => asAny(type.member(name)),
    result: () => asAny(type.result()),
  };
}

/** The member that stands for what a promise gives. */
export const AWAITED = "[awaited]";

export function ofKind(kind: Kind, parts: Partial<ScriptType> = {}): ScriptType {
  return { ...UNKNOWN, kind, mayBeNull: false, mayBeUndefined: false, isUnion: false, ...parts };
}

export const NEVER = ofKind("never", { element: () => NEVER });
export const NULL = ofKind("never", { mayBeNull: true });
export const UNDEFINED = ofKind("never", { mayBeUndefined: true });
export const NUMBER = ofKind("number", { written: "number" });
export const BOOLEAN = ofKind("boolean", { written: "boolean" });
export const OBJECT = ofKind("object");
export const STRING: ScriptType = ofKind("string", { written: "string", element: () => STRING });

export function arrayOf(element: () => ScriptType): ScriptType {
  return ofKind("array", { element });
}

export function unionOf(types: readonly ScriptType[]): ScriptType {
  const [first = NEVER] = types;
  if (types.every((type) => type === first)) return first;
  if (types.every((type) => type.kind === first.kind && isPrimitive(type) && !type.isUnion && !isNullable(type)))
    return types.find(({ written }) => written === first.kind) ?? { ...first, written: undefined };
  const present = types.filter(({ kind }) => kind !== "never");
  const kinds = new Set(present.map(({ kind }) => kind));
  return {
    kind: kinds.has("unknown") ? "unknown" : kinds.size > 1 ? "mixed" : (present[0]?.kind ?? "never"),
    mayBeNull: types.some(({ mayBeNull }) => mayBeNull),
    mayBeUndefined: types.some(({ mayBeUndefined }) => mayBeUndefined),
    isUnion: true,
    isReadonly: present.some(({ isReadonly }) => isReadonly),
    isSpecialArray: present.some(({ isSpecialArray }) => isSpecialArray),
    written: types.some(({ written }) => written === "any") ? "any" : undefined,
    minLength: present.reduce((least, { minLength }) => Math.min(least, minLength), present[0]?.minLength ?? 0),
    element: () => unionOf(present.map((type) => type.element())),
    member: (name) => unionOf(present.map((type) => type.member(name))),
    result: () => unionOf(present.map((type) => type.result())),
  };
}

export function withoutNullish(type: ScriptType): ScriptType {
  if (type.kind === "unknown" || !isNullable(type)) return type;
  return { ...type, mayBeNull: false, mayBeUndefined: false, written: type.written === "any" ? "any" : undefined };
}

/** Gives a type the `null` and `undefined` that another reading of the same value shows. */
export function withNullishOf(type: ScriptType, other: ScriptType): ScriptType {
  if (other.kind === "unknown") return type;
  return {
    ...type,
    mayBeNull: type.mayBeNull || other.mayBeNull,
    mayBeUndefined: type.mayBeUndefined || other.mayBeUndefined,
    element: () => withNullishOf(type.element(), other.element()),
    member: (name) => withNullishOf(type.member(name), other.member(name)),
    result: () => withNullishOf(type.result(), other.result()),
  };
}

export function isNullable({ mayBeNull, mayBeUndefined }: ScriptType): boolean {
  return mayBeNull || mayBeUndefined;
}

export function isPrimitive({ kind }: ScriptType): boolean {
  return kind === "string" || kind === "number" || kind === "bigint" || kind === "boolean";
}

const KINDS_BY_NAME = new Map<string, Kind>(
  (
    [
      ["array", "Array ReadonlyArray RegExpMatchArray RegExpExecArray TemplateStringsArray"],
      ["set", "Set ReadonlySet"],
      ["map", "Map ReadonlyMap"],
      ["iterator", "Generator Iterator IterableIterator IteratorObject ArrayIterator SetIterator MapIterator"],
      ["iterator", "StringIterator RegExpStringIterator"],
      ["iterable", "Iterable URLSearchParams Headers FormData NodeList NodeListOf HTMLCollection FileList"],
      ["typed-array", "Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array"],
      ["typed-array", "Float16Array Float32Array Float64Array BigInt64Array BigUint64Array"],
      ["object", "Date RegExp Promise Error WeakMap WeakSet Function ArrayLike"],
    ] as const
  ).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind] as const)),
);

/** The kind of a global class or interface. */
export function kindOfBuiltIn(name: string): Kind | undefined {
  return KINDS_BY_NAME.get(name);
}
