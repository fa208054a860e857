import { singularOf } from "../../src/analysis/names.ts";
import type { Located, Reader } from "../../src/analysis/view.ts";
import type { NestedScan } from "./nesting.ts";

/** `userSet`, `userIds`, `usersById` or `userPositions`, for what the index holds. */
export function indexNameOf<N extends Located>(
  reader: Reader<N>,
  { base, list, comparison }: NestedScan<N>,
  holds: "keys" | "elements" | "positions",
): string {
  const last = /([\w$]+)(?:\(\))?$/.exec(reader.textOf(reader.unwrap(base)))?.[1] ?? "items";
  const plural = last.replace(/^_+(?=\w)/, "").replace(/^get([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const singular = singularOf(plural) ?? plural;
  const mapper = reader.callOf(list)?.name === "map" ? reader.callOf(list)?.args[0] : undefined;
  const keyNode = (mapper && reader.callbackOf(mapper)?.result) ?? comparison?.key;
  const view = keyNode && reader.expressionOf(keyNode);
  const key = view?.kind === "member" ? view.name.charAt(0).toUpperCase() + view.name.slice(1) : undefined;

  if (holds === "positions") return `${singular}Positions`;
  const isName = key !== undefined && /^[\w$]+$/.test(key);
  if (holds === "elements") return `${plural}By${isName ? key : "Key"}`;
  return isName && !/[sxy]$/.test(key) ? `${singular}${key}s` : `${singular}${isName ? key : ""}Set`;
}
