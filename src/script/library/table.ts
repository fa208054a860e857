import { Library, rowsOf, type Trait } from "#analysis/library";
import { CONSTRUCTORS, FUNCTIONS, PATH_FUNCTIONS } from "./globals.ts";
import { METHODS } from "./methods.ts";

/** `same` is a collection of the receiver's kind and element type, and `element` may be `undefined`. */
type Result = "boolean" | "number" | "string" | "element" | "same" | "receiver";

export interface BuiltIn {
  /** The class of a method, the path before a function, `new` or `node:path`. */
  readonly owner: string;
  readonly name: string;
  readonly traits: readonly Trait[];
  readonly gives: Result | undefined;
  /** The year of the edition that added it. */
  readonly since: number;
}

function read(owner: string, lines: string): BuiltIn[] {
  return rowsOf(lines).flatMap(({ head, traits, since = 2009 }) => {
    const [names = "", gives] = head.split(":");
    return names.split("|").map((name) => ({ owner, name, traits, gives: gives as Result | undefined, since }));
  });
}

export const BUILT_IN_METHODS = Object.entries(METHODS).flatMap(([owner, lines]) => read(owner, lines));
export const BUILT_IN_FUNCTIONS = [
  ...Object.entries(FUNCTIONS).flatMap(([owner, lines]) => read(owner, lines)),
  ...read("new", CONSTRUCTORS),
  ...read("node:path", PATH_FUNCTIONS),
];

export const scriptLibrary = new Library(() => [...BUILT_IN_METHODS, ...BUILT_IN_FUNCTIONS]);
export const arrayMethods = methodsOf("Array");
export const setAndMapMethods = methodsOf("Set", "Map");

function methodsOf(...owners: string[]): Library {
  return new Library(() => BUILT_IN_METHODS.filter(({ owner }) => owners.includes(owner)));
}

const functionsByPath = new Map(
  BUILT_IN_FUNCTIONS.map((row) => [row.owner ? `${row.owner}.${row.name}` : row.name, row]),
);
const methodsByName = new Map(BUILT_IN_METHODS.toReversed().map((row) => [row.name, row]));

/** The function at a path such as `parseInt`, `Array.from`, `new.Set` or `node:path.join`. */
export function builtInFunction(path: string | undefined): BuiltIn | undefined {
  return functionsByPath.get(path ?? "");
}

/** The method of this class, or without one, of the first class that has the name. */
export function builtInMethod(name: string, owner?: string): BuiltIn | undefined {
  return owner ? BUILT_IN_METHODS.find((row) => row.name === name && row.owner === owner) : methodsByName.get(name);
}

export function isPure(builtIn: BuiltIn | undefined): boolean {
  return !!builtIn && !builtIn.traits.some((trait) => /^(?:mutates|acts)/.test(trait));
}
