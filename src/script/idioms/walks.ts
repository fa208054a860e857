import { maySearch, Samples, type Search, searchOf, type Walk, walkOf } from "#analysis/loops";
import { type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { destructuredFromList } from "./destructured-first.ts";

interface Loops {
  readonly nodes: readonly Node[];
  readonly walks: Map<Node, Walk<Node> | undefined>;
  searches?: readonly Search<Node>[];
}

const cache = new WeakMap<ScriptFile, Loops>();

function knownLoopsOf(file: ScriptFile): Loops {
  const known = cache.get(file);
  if (known) return known;
  const callers = file.calls("forEach").flatMap(({ node }) => {
    const { parent } = withWrappers(node);
    return parent?.type === "ExpressionStatement" ? [parent] : [];
  });
  const loops = { nodes: [...file.loops(), ...callers], walks: new Map() };
  cache.set(file, loops);
  return loops;
}

/** The loops of a file, and its statements that call `forEach`. */
export function loopsOf(file: ScriptFile): readonly Node[] {
  return knownLoopsOf(file).nodes;
}

export function walksOf(file: ScriptFile, mayMatter: (text: string, loop: Node) => boolean): Walk<Node>[] {
  const { nodes, walks } = knownLoopsOf(file);
  return nodes.flatMap((loop) => {
    if (!mayMatter(file.textOf(loop), loop)) return [];
    if (!walks.has(loop)) walks.set(loop, walkOf(file, loop));
    return walks.get(loop) ?? [];
  });
}

export function searchesOf(file: ScriptFile): readonly Search<Node>[] {
  return (knownLoopsOf(file).searches ??= walksOf(file, maySearch).flatMap((walk) => searchOf(file, walk) ?? []));
}

export function samplesOf(file: ScriptFile): Samples<Node> {
  return new Samples<Node>(file, (variable) => destructuredFromList(file, variable));
}
