/** One finding for the scans that one index would answer. */

import { contains, type Located, type Reader } from "#analysis/syntax";
import { quote, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import { baseOf, isPath, type NestedScan } from "./nesting.ts";

export type ScanGroup<N> = [NestedScan<N>, ...NestedScan<N>[]];

export function* findingsOf<N extends Located>(
  reader: Reader<N>,
  scans: readonly NestedScan<N>[],
  rewriteOf: (group: ScanGroup<N>) => Rewrite | undefined,
): Generator<Finding<MessageId>> {
  for (const group of groupedByIndex(reader, scans)) yield findingOf(reader, group[0], rewriteOf(group));
}

function groupedByIndex<N extends Located>(reader: Reader<N>, scans: readonly NestedScan<N>[]): ScanGroup<N>[] {
  const groups = new Map<string, ScanGroup<N>>();
  for (const scan of scans.toSorted((a, b) => a.node.range[0] - b.node.range[0])) {
    const { outer, list, comparison, isMembership } = scan;
    const id = [
      outer.scope.range,
      reader.textOf(list),
      comparison && reader.textOf(comparison.key),
      isMembership,
    ].join();
    const group = groups.get(id);
    if (!group) groups.set(id, [scan]);
    else if (!contains((group.at(-1) ?? group[0]).node, scan.node)) group.push(scan);
  }
  return [...groups.values()];
}

function findingOf<N extends Located>(
  reader: Reader<N>,
  { at, base, outer, isMembership }: NestedScan<N>,
  rewrite: Rewrite | undefined,
): Finding<MessageId> {
  const source = outer.source && baseOf(reader, outer.source);
  const data = {
    index: isMembership ? "Set" : "Map",
    list: quote(reader.textOf(base)),
    pass: source && isPath(reader, source) ? `element of \`${quote(reader.textOf(source))}\`` : "element",
  };
  return { at, messageId: "scan", data, rewrites: [rewrite] };
}
