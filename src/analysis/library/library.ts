import { type Trait, TRAITS } from "./traits.ts";

export interface Described {
  readonly name: string;
  readonly traits: readonly Trait[];
}

/** A language's table, asked by name: for calls whose receiver is already known, or is not known at all. */
export class Library {
  readonly #read: () => Iterable<Described>;
  #traitsByName: Map<string, Set<Trait>> | undefined;

  constructor(read: () => Iterable<Described>) {
    this.#read = read;
  }

  /** Whether a method of this name has any of the traits, on any class. */
  is(method: string | { readonly name: string } | undefined, ...anyOf: readonly Trait[]): boolean {
    const traits = this.#index.get(typeof method === "string" ? method : (method?.name ?? ""));
    return !!traits && anyOf.some((trait) => traits.has(trait));
  }

  /** Whether the methods of this name have all of the traits. */
  isAll(method: string | { readonly name: string } | undefined, ...allOf: readonly Trait[]): boolean {
    return allOf.every((trait) => this.is(method, trait));
  }

  /** The names of the methods that have any of the traits. */
  namesOf(...anyOf: readonly Trait[]): readonly string[] {
    const key = anyOf.join();
    const names = this.#names.get(key) ?? [...this.#index.keys()].filter((name) => this.is(name, ...anyOf));
    this.#names.set(key, names);
    return names;
  }

  readonly #names = new Map<string, readonly string[]>();

  get #index(): ReadonlyMap<string, ReadonlySet<Trait>> {
    if (this.#traitsByName) return this.#traitsByName;
    const index = new Map<string, Set<Trait>>();
    for (const { name, traits } of this.#read()) index.set(name, new Set([...(index.get(name) ?? []), ...traits]));
    return (this.#traitsByName = index);
  }
}

/** One line of a table: what stands before the first space, its traits, and `since:` with a release or a year. */
export interface Row {
  readonly head: string;
  readonly traits: readonly Trait[];
  readonly since: number | undefined;
}

export function rowsOf(lines: string): Row[] {
  return (lines.match(/\S.*/g) ?? []).map((line) => {
    const [head = "", ...words] = line.trim().split(/\s+/);
    const since = words.find((word) => word.startsWith("since:"));
    const traits = words.filter((word) => word !== since).map((word) => traitNamed(word, head));
    return { head, traits, since: since === undefined ? undefined : Number(since.slice("since:".length)) };
  });
}

function traitNamed(word: string, head: string): Trait {
  const trait = TRAITS.find((known) => known === word);
  if (!trait) throw new Error(`The library table gives ${head} the trait "${word}", which does not exist.`);
  return trait;
}
