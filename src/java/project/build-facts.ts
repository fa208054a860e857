/** What a build says of one source file. `undefined` is unknown. */
export interface BuildFacts {
  readonly release: number | undefined;
  /** Whether the file's source set depends on Guava directly, to compile and to run. */
  readonly declaresGuava: boolean;
  /** The major version of Guava that the build names, whether or not it declares the dependency. */
  readonly guavaVersion: number | undefined;
}

export const NO_FACTS: BuildFacts = { release: undefined, declaresGuava: false, guavaVersion: undefined };

/** The last Guava without `Streams` and `MoreCollectors`. Its Android flavour went on without them. */
export const GUAVA_BEFORE_STREAMS = 20;

/** What holds whichever of these ways the file is built. */
export function commonFacts(ways: readonly BuildFacts[]): BuildFacts {
  return {
    release: lowest(ways.map(({ release }) => release)),
    declaresGuava: ways.length > 0 && ways.every((way) => way.declaresGuava && way.guavaVersion !== undefined),
    guavaVersion: lowest(ways.flatMap(({ guavaVersion }) => guavaVersion ?? [])),
  };
}

/** Unknown if any is, since that one may be lower still. */
export function lowest(values: readonly (number | undefined)[]): number | undefined {
  return values.length > 0 && values.every((value) => value !== undefined) ? Math.min(...values) : undefined;
}

/** `17`, `1.8` */
export function releaseNamed(text: string | undefined): number | undefined {
  const digits = /^(?:1\.)?([5-9]|[1-9]\d)$/.exec(text ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** `31.1-jre`, `31.+`, `r09`, or a range by its lower end. */
export function guavaVersionNamed(text: string | undefined): number | undefined {
  const digits = /^[[(r]?(\d+)/.exec(text ?? "")?.[1];
  if (digits === undefined) return undefined;
  return Math.min(Number(digits), text?.includes("android") ? GUAVA_BEFORE_STREAMS : Infinity);
}
