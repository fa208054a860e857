import { callGiven, type Located, originOf, type Reader, rootOf, type Variable } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** Whether a list is one of those that a grouping made, none of which is empty. */
export function isGroup<N extends Located>(reader: Reader<N>, list: N): boolean {
  const variable = rootOf(reader, list);
  const groups = variable && sourceOf(reader, variable);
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

const DEEPEST_BINDING = 4;

/** What a loop's variable, or a callback's parameter, takes its values from. */
export function sourceOf<N extends Located>(reader: Reader<N>, variable: Variable<N>): N | undefined {
  if (variable.kind === "parameter") {
    const callback = reader.functionOf(variable.declarator);
    return callback && callGiven(reader, callback)?.node;
  }
  let outer = reader.parentOf(variable.declarator);
  for (let depth = 0; outer && depth < DEEPEST_BINDING; depth++, outer = reader.parentOf(outer)) {
    const loop = reader.statementOf(outer);
    if (loop.kind === "for-each" && loop.variables.includes(variable)) return loop.source;
  }
  return undefined;
}
