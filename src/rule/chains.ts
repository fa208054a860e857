import { ancestorsOf, type Call, type Located } from "#analysis/syntax";
import type { Source } from "./source.ts";

/** The method calls around an offset, from the inside out. Those of one chain all start where it does. */
export function methodCallsAround(source: Source, offset: number): Call<Located>[] {
  const node = source.nodeAt(offset);
  return (node ? [node, ...ancestorsOf(source.reader, node)] : []).flatMap((outer) => {
    const call = source.reader.callOf(outer);
    return call?.receiver ? call : [];
  });
}

/** Where the chains around an offset start, and where their steps before it do, the nearest first. */
export function chainPlacesBefore({ reader, text }: Source, calls: readonly Call<Located>[], offset: number): number[] {
  const places = new Set<number>();
  for (const outer of calls) {
    let step: Call<Located> | undefined = outer;
    for (; step?.receiver && !places.has(step.nameRange[0]); step = reader.callOf(step.receiver)) {
      places.add(step.nameRange[0]);
    }
    const [start] = outer.node.range;
    // A formatter may have moved the whole chain to the line after its `=`.
    const before = text.slice(0, start).trimEnd();
    places.add(before.endsWith(" =") ? before.length - 1 : start).add(start);
  }
  return [...places].filter((place) => place < offset).sort((a, b) => b - a);
}
