/** Where a loop keeps what it has found. */

import { expressionIn, type Walk } from "#analysis/loops";
import { type Located, lyingIn, type Reader, type Variable, variableOf } from "#analysis/syntax";
import { readsElement } from "./lookup-kind.ts";

export interface Assignment<N> {
  readonly name: string;
  /** None for a property. */
  readonly variable?: Variable<N>;
  readonly value: N;
}

/** `hit = x`, `this.hit = x` or `form.setName(x.name)`, where each pass sets the same thing. */
export function assignedBy<N extends Located>(reader: Reader<N>, walk: Walk<N>, site: N): Assignment<N> | undefined {
  if (!/expression|other/.test(reader.statementOf(site).kind)) return undefined;
  const action = expressionIn(reader, site);
  const [assignment, call] = [reader.expressionOf(action), reader.callOf(action)];
  const isOuter = (path: N): boolean =>
    /^[\p{ID_Continue}$#.]+$/u.test(reader.textOf(path)) && !readsElement(reader, walk, path);
  if (assignment.kind === "assign") {
    const { operator, target, value } = assignment;
    if (operator !== "=" || !value || !isOuter(target)) return undefined;
    const variable = variableOf(reader, target);
    return variable ? { name: variable.name, variable, value } : { name: reader.textOf(target), value };
  }
  const [value, ...others] = call?.args ?? [];
  const property = /^set([A-Z])(\w*)/.exec(call?.name ?? "");
  if (!property || !value || others.length > 0 || !call?.receiver || !isOuter(call.receiver)) return undefined;
  return { name: `${reader.textOf(call.receiver)}.${property[1]!.toLowerCase()}${property[2]}`, value };
}

/** Whether a pass may read what an earlier one has set. `form.total` is also read by `form.getTotal()`. */
export function isReadAgain<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  { variable, name }: Assignment<N>,
  parts: readonly N[],
): boolean {
  if (variable) return lyingIn(variable.reads, walk.node).length > 0;
  const pathsIn = (part: N): string => reader.textOf(part).replace(/\.(?:get|is)(?=[A-Z])/g, ".");
  return parts.some((part) => pathsIn(part).toLowerCase().includes(name.toLowerCase()));
}
