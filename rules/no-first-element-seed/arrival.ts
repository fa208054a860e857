/** Whether an empty list can be expected to reach a seed. Many lists are non-empty by a contract that no file states. */

import { factsAt } from "#analysis/flow";
import { type Emptiness, formsOf } from "#analysis/lists";
import { type Located, originOf, type Reader, rootOf, type Variable, variableOf } from "#analysis/syntax";

export interface Arrivals<N extends Located> {
  readonly reader: Reader<N>;
  emptinessAt(list: N, at: N): Emptiness;
  /** Whether a property or a call's result is known to be a list that varies in length. */
  isOpenEnded(list: N): boolean;
  /** What each call passes for a parameter, where the file has all the calls of its function. */
  argumentsFor(parameter: Variable<N>): readonly N[] | undefined;
}

const DROPS_ELEMENTS = /^(?:filter|flatMap|flat|slice|subList|skip|takeWhile|dropWhile)$/;
const LOOKS_UP = /^(?:find|query|fetch|load|search|list|select)/;
const STARTS_EMPTY = /^\[\s*\]$|^new \w+(?:<.*>)?\(\)$/;
const DEEPEST_CALLER = 2;

export function mayArriveEmpty<N extends Located>(arrivals: Arrivals<N>, list: N, depth = 0): boolean {
  const { reader } = arrivals;
  const origin = reader.unwrap([...formsOf(reader, list)].at(-1) ?? list);
  const variable = variableOf(reader, origin);
  if (variable?.kind === "parameter") {
    if (depth > 0 && isOfCallback(reader, variable)) return false;
    const passed = arrivals.argumentsFor(variable);
    const mayBeEmpty = (argument: N): boolean =>
      arrivals.emptinessAt(argument, argument) === "unchecked" && mayArriveEmpty(arrivals, argument, depth + 1);
    return !passed?.length || (depth < DEEPEST_CALLER && passed.some(mayBeEmpty));
  }
  const name = reader.callOf(origin)?.name ?? "";
  if (DROPS_ELEMENTS.test(name) || STARTS_EMPTY.test(reader.textOf(variable?.initializer ?? origin))) return true;
  const isFromOutside = LOOKS_UP.test(name) || (!!rootOf(reader, origin) && variable?.kind !== "shared");
  return isFromOutside && arrivals.isOpenEnded(list);
}

/** `if (path.isClosed())` around a read of `path.getPoints()`: the owner's answer may well imply elements. */
export function isOwnerAsked<N extends Located>(reader: Reader<N>, list: N, seed: N): boolean {
  const owner = reader.callOf(originOf(reader, list));
  const { receiver } = owner ?? {};
  if (!receiver || !owner?.name.startsWith("get")) return false;
  return factsAt(reader, seed).some(({ test, holds }) => {
    const question = reader.callOf(test);
    return holds && !!question?.receiver && question.args.length === 0 && reader.same(question.receiver, receiver);
  });
}

/** A list that is handed to a callback is mostly a group, which has a member. */
function isOfCallback<N extends Located>(reader: Reader<N>, { declarator }: Variable<N>): boolean {
  const owner = reader.functionOf(declarator);
  const parent = owner && reader.parentOf(owner);
  if (!owner || !parent) return false;
  const call = reader.callOf(parent) ?? reader.callOf(reader.parentOf(parent) ?? parent);
  return !!call?.args.includes(owner);
}
