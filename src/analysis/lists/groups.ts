import { type Located, originOf, type Reader, rootOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { feederOf } from "./origins.ts";

/** Whether a list is one of those that a grouping made, none of which is empty. */
export function isGroup<N extends Located>(reader: Reader<N>, list: N): boolean {
  const variable = rootOf(reader, list);
  const groups = variable && feederOf(reader, variable);
  if (!groups) return false;
  const seen = new Set<N>();
  for (let part: N | undefined = groups; part && !seen.has(part);) {
    seen.add(part);
    const origin: N = originOf(reader, part);
    if (says(reader.textOf(origin), "groups")) return true;
    const { name = "", args = [], receiver } = reader.callOf(origin) ?? {};
    part = (reader.library.is(name, "of-argument") && args[0]) || receiver;
  }
  return false;
}
