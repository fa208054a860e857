import { dirname, join, resolve } from "node:path";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { FileCache, foldersAbove } from "#files";

export interface Pom {
  readonly folder: string;
  readonly project: XmlElement;
}

const poms = new FileCache(pomOf);

function pomOf(text: string, path: string): Pom | undefined {
  // Maven accepts HTML's entities, as in a developer's name.
  const { root } = parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
  return root?.name === "project" ? { folder: dirname(path), project: root } : undefined;
}

/** `parent` and `module` may each name a file or its folder. */
export function pomAt(path: string): Pom | undefined {
  return poms.get(path) ?? poms.get(join(path, "pom.xml"));
}

/** The elements at a path such as `build/plugins/plugin`. */
export function elementsAt(element: XmlElement, path: string): XmlElement[] {
  const childrenNamed = ({ children }: XmlElement, name: string): XmlElement[] =>
    children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name);
  return path.split("/").reduce((found, name) => found.flatMap((parent) => childrenNamed(parent, name)), [element]);
}

/** The text at a path in the first of these elements that has it. */
export function textAt(elements: readonly XmlElement[], path: string): string | undefined {
  for (const element of elements) {
    const found = elementsAt(element, path).at(-1);
    if (found) return found.text.trim();
  }
  return undefined;
}

/** The POM and those that it inherits from, the nearest first, as far as the repository has them. */
export function lineageOf(pom: Pom): Pom[] {
  const lineage: Pom[] = [];
  for (let next: Pom | undefined = pom; next; next = parentOf(next)) {
    if (lineage.includes(next) || lineage.length > 50) break;
    lineage.push(next);
  }
  return lineage;
}

function parentOf({ folder, project }: Pom): Pom | undefined {
  const parent = elementsAt(project, "parent");
  if (parent.length === 0) return undefined;
  const isParent = (pom: Pom): boolean =>
    ["groupId", "artifactId", "version"].every((key) => {
      const wanted = textAt(parent, key);
      const actual = textAt([pom.project, ...elementsAt(pom.project, "parent")], key);
      return !wanted || !actual || wanted === actual || /[$[(]/.test(wanted + actual);
    });
  const relativePath = textAt(parent, "relativePath") ?? "..";
  const beside = relativePath === "" ? undefined : pomAt(resolve(folder, relativePath.replaceAll("\\", "/")));
  if (beside && isParent(beside)) return beside;
  const artifact = textAt(parent, "artifactId");
  if (artifact === "spring-boot-starter-parent") return springBootParent(textAt(parent, "version") ?? "");
  return artifact === undefined ? undefined : findInReactor(folder, isParent);
}

/** Among the POMs above the folder and the modules that they list, the shallowest first. */
function findInReactor(folder: string, isWanted: (pom: Pom) => boolean): Pom | undefined {
  const paths = new Set([...foldersAbove(join(folder, "pom.xml"))].slice(1));
  for (const path of paths) {
    const pom = pomAt(path);
    if (!pom) continue;
    if (isWanted(pom)) return pom;
    for (const module of ["modules/module", "subprojects/subproject"].flatMap((at) => elementsAt(pom.project, at))) {
      paths.add(resolve(pom.folder, module.text.trim()));
    }
  }
  return undefined;
}

/** What that parent does for the compiler. It has set `release` since 3.1. */
function springBootParent(version: string): Pom | undefined {
  const generation = Number.parseFloat(version);
  const options = generation >= 3.1 ? ["release"] : ["source", "target"];
  const properties = options.map((name) => `<maven.compiler.${name}>\${java.version}</maven.compiler.${name}>`);
  if (generation >= 2) properties.push(`<java.version>${generation >= 3 ? 17 : 8}</java.version>`);
  return pomOf(`<project><properties>${properties.join("")}</properties></project>`, "");
}
