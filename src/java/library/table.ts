import { Library, rowsOf, type Trait } from "#analysis/library";
import { packages } from "./packages.ts";

interface LibraryType {
  readonly name: string;
  readonly args: readonly LibraryType[];
  readonly element?: LibraryType | undefined;
  readonly isVariable?: boolean;
}

export interface JdkMethod {
  readonly parameters: readonly LibraryType[] | undefined;
  readonly isVarargs: boolean;
  readonly result: LibraryType | undefined;
  readonly variables: readonly string[];
  readonly name: string;
  /** The qualified name of the class that declares it. */
  readonly owner: string;
  readonly isStatic: boolean;
  readonly traits: readonly Trait[];
  /** The Java release that added it. */
  readonly since: number;
}

export interface JdkClass {
  readonly variables: readonly string[];
  readonly supertypes: readonly LibraryType[];
  readonly methods: ReadonlyMap<string, readonly JdkMethod[]>;
}

interface Entry {
  readonly header: string;
  readonly methods: string;
  parsed?: JdkClass;
}

let index: { entries: Map<string, Entry>; qualifiedNames: Map<string, string> } | undefined;

function indexOfLibrary(): NonNullable<typeof index> {
  if (index) return index;
  index = { entries: new Map(), qualifiedNames: new Map() };
  for (const [packageName, classes] of Object.entries(packages())) {
    for (const [header, methods] of Object.entries(classes)) {
      const name = `${packageName}.${/^[\w.]+/.exec(header)![0]}`;
      index.entries.set(name, { header, methods });
      index.qualifiedNames.set(name.slice(name.lastIndexOf(".") + 1), name);
    }
  }
  return index;
}

/** The qualified name of the known library class with this simple name. */
export function jdkNameOf(simpleName: string): string | undefined {
  return indexOfLibrary().qualifiedNames.get(simpleName);
}

export function jdkClassOf(qualifiedName: string): JdkClass | undefined {
  const entry = indexOfLibrary().entries.get(qualifiedName);
  return entry && (entry.parsed ??= parseClass(qualifiedName, entry));
}

export function libraryClassNames(): string[] {
  return [...indexOfLibrary().entries.keys()];
}

/** A bare name says nothing of these: `left`, `error` or `union` on an unknown receiver is hardly theirs. */
const KNOWN_BY_CLASS_ONLY = /^(?:org|one|cyclops|java\.(?:time|nio|lang\.reflect|util\.stream\.Stream))\./;

export const javaLibrary = new Library(() => allMethods().filter(({ owner }) => !KNOWN_BY_CLASS_ONLY.test(owner)));
export const streamMethods = methodsOf("Stream", "IntStream", "LongStream", "DoubleStream");
export const collectionMethods = methodsOf("Iterable", "Collection", "List", "Map");

/** The part of the table that these classes declare themselves. */
function methodsOf(...simpleNames: string[]): Library {
  return new Library(() => simpleNames.flatMap((name) => [...jdkClassOf(jdkNameOf(name)!)!.methods.values()].flat()));
}

function parseClass(owner: string, entry: Entry): JdkClass {
  const [self, supertypes = ""] = entry.header.split(":") as [string, string?];
  const variables = variablesIn(self);
  const methods = new Map<string, JdkMethod[]>();
  for (const { head, traits, since = 8 } of rowsOf(entry.methods)) {
    const [, staticMark, names, parameters, result] = /^(\+?)([\w|]+)\((\S*)\):(\S+)$/.exec(head) ?? [];
    const method = {
      owner,
      isStatic: staticMark === "+",
      traits,
      since,
      parameters: parameters === "*" ? undefined : parseTypes(parameters!.replace("...", "[]")),
      isVarargs: parameters!.endsWith("..."),
      result: parseTypes(result!)[0],
      variables: variablesIn(head).filter((variable) => !variables.includes(variable)),
    };
    for (const name of names!.split("|")) methods.set(name, [...(methods.get(name) ?? []), { ...method, name }]);
  }
  return { variables, supertypes: parseTypes(supertypes), methods };
}

function variablesIn(text: string): string[] {
  return [...new Set(text.match(/\b[A-Z]\b/g))];
}

function parseTypes(text: string): LibraryType[] {
  const lists: LibraryType[][] = [[]];
  for (const token of text.match(/\w+|\[\]|[<>]/g) ?? []) {
    const args = token === ">" ? lists.pop()! : [];
    const list = lists.at(-1)!;
    if (token === "<") lists.push([]);
    else if (token === ">") list.push({ ...list.pop()!, args });
    else if (token === "[]") list.push({ name: "[]", args, element: list.pop() });
    else
      list.push(
        token.length === 1 ? { name: token, args, isVariable: true } : { name: jdkNameOf(token) ?? token, args },
      );
  }
  return lists[0]!;
}

let laterNames: string[] | undefined;

export function namesAddedAfter8(): readonly string[] {
  return (laterNames ??= [...new Set(allMethods().flatMap(({ name, since }) => (since > 8 ? [name] : [])))]);
}

function allMethods(): JdkMethod[] {
  return libraryClassNames().flatMap((name) => [...jdkClassOf(name)!.methods.values()].flat());
}
