const LIBRARIES = ["guava", "commons-collections4", "lodash", "lodash-es", "es-toolkit"] as const;

export type LibraryName = (typeof LIBRARIES)[number];

/** The facts about a project that `settings.streamwise` gives. */
export interface Settings {
  /** The year of the oldest ECMAScript edition that the code must run on; ES5 is 2009. */
  readonly target: number | undefined;
  /** The oldest Java release that the code must compile on. */
  readonly javaRelease: number | undefined;
  /** The libraries that a rewrite may call. */
  readonly libraries: readonly LibraryName[] | undefined;
}

const KEYS = ["target", "javaRelease", "libraries"];

const DEFAULTS: Settings = { target: undefined, javaRelease: undefined, libraries: undefined };

export function readSettings(raw: unknown): Settings {
  if (raw === undefined) return DEFAULTS;
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) {
    throw invalid("", `an object with the keys ${KEYS.join(", ")}`, raw);
  }
  const unknownKey = Object.keys(raw).find((key) => !KEYS.includes(key));
  if (unknownKey !== undefined) {
    throw new Error(`settings.streamwise.${unknownKey} is not a setting. The settings are ${KEYS.join(", ")}.`);
  }
  const { target, javaRelease, libraries } = raw as Record<string, unknown>;
  return {
    target: target === undefined ? undefined : readTarget(target),
    javaRelease: javaRelease === undefined ? undefined : readJavaRelease(javaRelease),
    libraries: libraries === undefined ? undefined : readLibraries(libraries),
  };
}

/** The year of an edition named as TypeScript names it: `es5`, `es6`, `es2021`, `esnext`. */
export function yearOfEdition(name: string): number | undefined {
  const edition = /^es(5|6|7|20(?:1[5-9]|[2-9]\d)|next)$/i.exec(name)?.[1]?.toLowerCase();
  if (edition === undefined) return undefined;
  return { 5: 2009, 6: 2015, 7: 2016, next: Infinity }[edition] ?? Number(edition);
}

function readTarget(value: unknown): number {
  const year = typeof value === "string" || typeof value === "number" ? yearOfEdition(asEdition(value)) : undefined;
  if (year === undefined)
    throw invalid(".target", '"es5", "es2015" or a later year such as "es2023", or "esnext"', value);
  return year;
}

function asEdition(value: string | number): string {
  return typeof value === "number" ? `es${value}` : value;
}

function readJavaRelease(value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 8) return value;
  throw invalid(".javaRelease", "a whole number from 8 up, such as 17", value);
}

function readLibraries(value: unknown): LibraryName[] {
  if (Array.isArray(value) && value.every(isLibrary)) return value;
  throw invalid(".libraries", `a list of any of ${LIBRARIES.map((name) => `"${name}"`).join(", ")}`, value);
}

function isLibrary(value: unknown): value is LibraryName {
  return LIBRARIES.some((name) => name === value);
}

function invalid(key: string, accepted: string, value: unknown): Error {
  return new Error(`settings.streamwise${key} must be ${accepted}, but is ${JSON.stringify(value)}.`);
}
