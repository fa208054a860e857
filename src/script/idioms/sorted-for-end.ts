/** A sort of which only one end is read. Such a sort belongs to `prefer-min-max`. */

import { questionAt, type SortedForEnd, sortedForEnd } from "#analysis/lists";
import type { Call } from "#analysis/syntax";
import { isWritten, type Node, type ScriptFile } from "#script/syntax";
import { destructuringOf, type EndRead, endReadOf } from "./questions.ts";

/** The end is read from the sort's value, or from the list after a statement that sorts it. */
export type SortedEnd = ({ from: "value" } & EndRead) | ({ from: "list" } & SortedForEnd<Node>);

export function sortedEndOf(file: ScriptFile, { node, name, receiver }: Call<Node>): SortedEnd | undefined {
  const read = endReadOf(file, node);
  if (read) return { from: "value", ...read };
  if (name !== "sort" || !receiver) return undefined;
  const later = sortedForEnd(file, node, receiver, (use) => destructuringOf(use) ?? questionAt(file, use));
  return later && !isWritten(later.read.node) ? { from: "list", ...later } : undefined;
}
