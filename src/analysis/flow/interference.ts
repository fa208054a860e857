/** Whether code can change a list that is being read. */

import {
  callGiven,
  callOn,
  contains,
  type Effect,
  type Located,
  type Reader,
  rootOf,
  userOf,
  variableOf,
} from "#analysis/syntax";

/** `isFresh` knows the language's expressions that make a new collection. */
export function interferenceOf<N extends Located>(
  reader: Reader<N>,
  effects: readonly Effect<N>[],
  list: N,
  isFresh: (node: N) => boolean,
): "sure" | "possible" | undefined {
  const root = rootOf(reader, list);
  const isList = (node: N | undefined): boolean =>
    !!node && (reader.same(node, list) || (!!root && variableOf(reader, node) === root));
  const isSure = (effect: Effect<N>): boolean => {
    if (effect.kind !== "write" && effect.kind !== "mutation") return false;
    const changesList = effect.kind === "write" ? !!root && effect.variable === root : isList(effect.target);
    const receiver = reader.callOf(effect.node)?.receiver;
    return changesList || (!!receiver && reader.same(receiver, list));
  };
  if (effects.some(isSure)) return "sure";
  const isPossible = (effect: Effect<N>): boolean =>
    effect.kind === "mutation"
      ? !isPrivate(reader, effect.target, isFresh)
      : (effect.kind === "call" && !effect.isExternal) || effect.kind === "suspend";
  return effects.some(isPossible) && !isPrivate(reader, list, isFresh) ? "possible" : undefined;
}

/** Whether a collection is made here and handed to nothing, so that no other name or function can reach it. */
export function isPrivate<N extends Located>(reader: Reader<N>, list: N, isFresh: (node: N) => boolean): boolean {
  const variable = variableOf(reader, list);
  if (!variable) return isFresh(list);
  const { kind, initializer, writes, reads, declarator } = variable;
  if (kind !== "local" || !initializer || writes.length > 0 || !isFresh(initializer)) return false;
  const owner = reader.functionOf(declarator);
  return reads.every((read) => {
    const user = userOf(reader, read);
    if (!user || (reader.functionOf(read) !== owner && !contains(read, list) && !callOn(reader, read))) return false;
    const [statement, expression] = [reader.statementOf(user), reader.expressionOf(user)];
    const isHeld =
      statement.kind === "for-each" ||
      statement.kind === "return" ||
      ("of" in expression && contains(expression.of, read));
    const call = callOn(reader, read);
    if (call && reader.library.is(call, "returns-receiver") && reader.variableInitializedBy(call.node)) return false;
    // In a script, `xs.push` is a member that is read, too.
    const mayChange = reader.library.is(call, "mutates");
    return (isHeld && !mayChange) || (!!call && isRunInPlace(reader, read, owner));
  });
}

/** Whether the read is in the function itself, or in a callback that a call there is given. */
function isRunInPlace<N extends Located>(reader: Reader<N>, read: N, owner: N | undefined): boolean {
  for (let inner = reader.functionOf(read); inner && inner !== owner; inner = reader.functionOf(inner)) {
    if (!reader.library.is(callGiven(reader, inner), "calls-each")) return false;
  }
  return true;
}
