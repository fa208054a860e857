/** What a callback changes, for both languages. */

import { mayAdd } from "#analysis/flow";
import {
  ancestorsOf,
  type Callback,
  contains,
  type Effect,
  isCallbackParameter,
  type Located,
  originOf,
  type Reader,
  rootOf,
  userOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

export type Mutation<N> = Extract<Effect<N>, { kind: "mutation" }>;

export function mutationsAmong<N>(effects: readonly Effect<N>[]): Mutation<N>[] {
  return effects.filter((effect) => effect.kind === "mutation");
}

/** Whether the change is made for its own sake. `date.add(1)` as a value may well change nothing. */
export function isDeliberate<N extends Located>(reader: Reader<N>, { node }: Effect<N>): boolean {
  const user = userOf(reader, node);
  return reader.expressionOf(node).kind === "assign" || (!!user && reader.statementOf(user).kind === "expression");
}

/** Whether the change is to the callback's first parameter, or to something that it holds. */
export function isToElement<N extends Located>(
  reader: Reader<N>,
  { parameters: [element] }: Callback<N>,
  { target }: Mutation<N>,
): boolean {
  const origin = originOf(reader, target);
  const root = /^(?:copy|clone)$/.test(reader.callOf(origin)?.name ?? "") ? undefined : rootOf(reader, origin);
  return !!root && !!element && contains(element.node, root.declarator) && root.writes.length === 0;
}

/** A change that the callback itself makes to something outside the pipeline, apart from the value that it gives. */
export function isOuterSideEffect<N extends Located>(
  reader: Reader<N>,
  callback: Callback<N>,
  mutation: Mutation<N>,
): boolean {
  const root = rootOf(reader, mutation.target);
  const isOutside = !!root && !contains(callback.node, root.declarator);
  return isOutside && isDeliberate(reader, mutation) && !isConditional(reader, mutation.node, callback.body);
}

/** Whether the change fills a collection, and not one that is named as the record of a search. */
export function gathers<N extends Located>(reader: Reader<N>, effect: Effect<N>): boolean {
  if (effect.kind !== "mutation" || says(reader.textOf(effect.target), "trail")) return false;
  return mayAdd(reader, reader.callOf(effect.node) ?? { name: reader.textOf(effect.node).replace(/^.*::/s, "") });
}

/** Notes of what went wrong on the way, such as `catch (e) { errors.add(e); }`, are meant for the visited elements. */
export function isConditional<N extends Located>(reader: Reader<N>, node: N, body: N): boolean {
  if (node === body) return false;
  const statement = [...ancestorsOf(reader, node)].find((outer) => reader.statementOf(outer).kind === "expression");
  return !statement || reader.parentOf(statement) !== body;
}

/** Whether a collection reaches the function from outside: through a parameter, a field or an import. */
export function belongsToCaller<N extends Located>(reader: Reader<N>, collection: N): boolean {
  let node = originOf(reader, collection);
  for (let hops = 0; hops < 8; hops++) {
    const expression = reader.expressionOf(node);
    if (!("of" in expression)) break;
    node = originOf(reader, expression.of);
  }
  const root = rootOf(reader, node);
  if (!root) return reader.textOf(node) === "this";
  // What a callback is given may have been made for it.
  return root.kind !== "local" && root.writes.length === 0 && !isCallbackParameter(reader, root.declarator);
}
