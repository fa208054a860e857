import { type Edit, insertAt, joinedImports, lineEndOf } from "#rewrite";
import { cachedPerFile, cachedPerKey } from "./cache.ts";
import { declaredSupertypesOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { inheritedClassOf, inheritsField } from "./known-classes.ts";
import type { JavaNode } from "./node.ts";
import { isClassDeclaration } from "./tree.ts";
import { classNamed } from "./type-names.ts";

export interface Import {
  readonly node: JavaNode;
  readonly kind: "type" | "static" | "module";
  /** As written, with the `.*` of a wildcard. */
  readonly name: string;
}

export const importsOf = cachedPerFile((file): readonly Import[] =>
  file.root.children
    .filter(({ type }) => type === "import_declaration")
    .map((node) => {
      const [path, asterisk] = node.children;
      const keyword = /\b(?:static|module)\b/.exec(file.text.slice(node.range[0], path!.range[0]))?.[0];
      const name = path!.text.replace(/\s+/g, "") + (asterisk ? ".*" : "");
      return { node, kind: (keyword ?? "type") as Import["kind"], name };
    }),
);

export const packageOf = cachedPerFile(
  (file): string => file.root.childOfType("package_declaration")?.children.at(-1)?.text ?? "",
);

/** How to write a top-level class in this file, and the import that this needs, if any. */
export function importType(file: JavaFile, qualifiedName: string): { name: string; edits: Edit[] } {
  const { name, edits } = spellingOf(file, qualifiedName);
  return { name, edits: [...edits] };
}

const spellingOf = cachedPerKey((file, qualifiedName: string): { name: string; edits: readonly Edit[] } => {
  const dot = qualifiedName.lastIndexOf(".");
  const name = qualifiedName.slice(dot + 1);
  const uses = file.nodesOfWord(name).filter(isUnqualified);
  const isHidden = subclassBodiesOf(file).some((body) => {
    const supertypes = declaredSupertypesOf(file, body);
    return !!inheritedClassOf(file, supertypes, name) || inheritsField(file, supertypes, name);
  });
  if (isHidden || uses.some(namesVariable)) return { name: qualifiedName, edits: [] };
  if ([file.root, ...uses].every((at) => classNamed(file, name, at).name === qualifiedName)) return { name, edits: [] };
  const isTaken = uses.length > 0 || classNamed(file, name, file.root).name !== name || file.sources.has(name);
  if (isTaken) return { name: qualifiedName, edits: [] };
  const wildcard = `${qualifiedName.slice(0, dot)}.*`;
  if (importsOf(file).some((other) => other.kind === "type" && other.name === wildcard)) return { name, edits: [] };
  return { name, edits: [insertImport(file, qualifiedName)] };
});

/** The classes of the file that inherit members, whose names hide an import. */
const subclassBodiesOf = cachedPerFile((file): readonly JavaNode[] => [
  ...["class", "interface", "enum", "record"]
    .flatMap((word) => file.nodesOfWord(word))
    .flatMap((node) => (isClassDeclaration(node) && node.field("body")) || []),
  ...file.nodesOfWord("new").flatMap((node) => node.childOfType("class_body") ?? []),
]);

/** The same for several classes, whose imports then stand in order. */
export function importTypes(file: JavaFile, qualifiedNames: readonly string[]): { names: string[]; edits: Edit[] } {
  const edits = qualifiedNames.toSorted().flatMap((name) => importType(file, name).edits);
  return { names: qualifiedNames.map((name) => importType(file, name).name), edits: joinedImports(edits) };
}

/** A variable obscures a class of the same name. */
function namesVariable(word: JavaNode): boolean {
  const parent = word.parent!;
  return /^(?:variable_declarator|formal_parameter|enum_constant)$/.test(parent.type) && parent.field("name") === word;
}

function isUnqualified(word: JavaNode): boolean {
  const parent = word.parent!;
  return !/^(?:scoped_(?:type_)?identifier|field_access)$/.test(parent.type) || parent.children[0] === word;
}

function insertImport(file: JavaFile, name: string): Edit {
  const lineEnd = lineEndOf(file.text);
  const line = `import ${name};`;
  const all = importsOf(file);
  const peers = peersOf(all, name);
  const before = peers.findLast((other) => other.name < name);
  const gap =
    peers.some((other) => groupOf(other.name) === groupOf(name)) || !setsGroupsApart(file, peers)
      ? lineEnd
      : lineEnd + lineEnd;
  if (before) return insertAt(endOfLine(file, before.node), gap + line);
  if (peers[0]) return insertAt(peers[0].node.range[0], line + gap);
  const header = all.at(-1)?.node ?? file.root.childOfType("package_declaration");
  if (header) return insertAt(endOfLine(file, header), lineEnd + lineEnd + line);
  return insertAt(startOfFirstDeclaration(file), line + lineEnd + lineEnd);
}

/** Files group their imports by the first name, so a new one is sorted into its own group where there is one. */
function peersOf(imports: readonly Import[], name: string): readonly Import[] {
  const types = imports.filter(({ kind }) => kind === "type");
  const group = types.filter((other) => groupOf(other.name) === groupOf(name));
  return group.length > 0 ? group : types;
}

function groupOf(name: string): string {
  return name.slice(0, name.indexOf("."));
}

/** A file with one group shows no gap, and keeps its one block. */
function setsGroupsApart({ text }: JavaFile, imports: readonly Import[]): boolean {
  const gaps = imports.slice(1).flatMap(({ name, node }, index) => {
    const above = imports[index]!;
    return groupOf(above.name) === groupOf(name) ? [] : [text.slice(above.node.range[1], node.range[0])];
  });
  return gaps.length > 0 && gaps.every((gap) => gap.split(lineEndOf(text)).length > 2);
}

/** After a comment that trails the node, but before any further code on its line. */
function endOfLine(file: JavaFile, { range }: JavaNode): number {
  const trailer = /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?$/my;
  trailer.lastIndex = range[1];
  return range[1] + (trailer.exec(file.text)?.[0].length ?? 0);
}

/** Below a licence header, but above the comments that touch the declaration. */
function startOfFirstDeclaration(file: JavaFile): number {
  let start = file.root.children[0]?.range[0] ?? 0;
  for (const { range } of file.comments.filter((comment) => comment.range[1] <= start).reverse()) {
    if (file.text.slice(range[1], start).split(/\r\n|\r|\n/).length > 2) break;
    start = range[0];
  }
  return start;
}
