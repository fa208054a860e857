import { type Search, searchOf } from "../analysis/loops/search.ts";
import { type Walk, walkOf } from "../analysis/loops/walk.ts";
import { Samples } from "../analysis/samples.ts";
import { destructuredFromList } from "./destructured-first.ts";
import type { ScriptFile } from "./file.ts";
import { type Node, withWrappers } from "./node.ts";

const cache = new WeakMap<ScriptFile, { walks: Walk<Node>[]; searches?: Search<Node>[] }>();

/** The loops of a file, and its statements that call `forEach`. */
export function loopsOf(file: ScriptFile): Node[] {
  const callers = file.calls("forEach").flatMap(({ node }) => {
    const { parent } = withWrappers(node);
    return parent?.type === "ExpressionStatement" ? [parent] : [];
  });
  return [...file.loops(), ...callers];
}

export function walksOf(file: ScriptFile): readonly Walk<Node>[] {
  const known = cache.get(file) ?? { walks: loopsOf(file).flatMap((loop) => walkOf(file, loop) ?? []) };
  cache.set(file, known);
  return known.walks;
}

export function searchesOf(file: ScriptFile): readonly Search<Node>[] {
  const walks = walksOf(file);
  const known = cache.get(file) ?? { walks: [] };
  return (known.searches ??= walks.flatMap((walk) => searchOf(file, walk) ?? []));
}

export function samplesOf(file: ScriptFile): Samples<Node> {
  return new Samples<Node>(file, (variable) => destructuredFromList(file, variable));
}
