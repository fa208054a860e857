/** Whether an empty list can be expected to reach a seed. Many lists are non-empty by a contract that no file states. */

import { factsAt } from "#analysis/flow";
import { type ArgumentsFor, type Emptiness, formsOf } from "#analysis/lists";
import { isCallbackParameter, type Located, originOf, type Reader, rootOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

export interface EmptinessLanguage<N extends Located> {
  readonly reader: Reader<N>;
  emptinessAt(list: N, at: N): Emptiness;
  /** Whether a property or a call's result is known to be a list that varies in length. */
  variesInLength(list: N): boolean;
  readonly argumentsFor: ArgumentsFor<N>;
}

const STARTS_EMPTY = /^\[\s*\]$|^new \w+(?:<.*>)?\(\)$/;
const DEEPEST_CALLER = 2;

export function isUnguarded<N extends Located>(language: EmptinessLanguage<N>, list: N, seed: N): boolean {
  return (
    language.emptinessAt(list, seed) === "unchecked" &&
    mayBeEmpty(language, list) &&
    !isGuardedByOwner(language.reader, list, seed)
  );
}

export function mayBeEmpty<N extends Located>(language: EmptinessLanguage<N>, list: N, depth = 0): boolean {
  const { reader } = language;
  const origin = reader.unwrap([...formsOf(reader, list)].at(-1) ?? list);
  const variable = variableOf(reader, origin);
  if (variable?.kind === "parameter") {
    // A list that is handed to a callback is mostly a group, which has a member.
    if (depth > 0 && isCallbackParameter(reader, variable.declarator)) return false;
    const passed = language.argumentsFor(variable);
    const passesEmpty = (argument: N): boolean =>
      language.emptinessAt(argument, argument) === "unchecked" && mayBeEmpty(language, argument, depth + 1);
    return !passed?.length || (depth < DEEPEST_CALLER && passed.some(passesEmpty));
  }
  // So is a list in a list.
  if (reader.expressionOf(origin).kind === "element") return false;
  const name = reader.callOf(origin)?.name ?? "";
  const dropsElements = reader.library.is(name, "drops") || says(name, "leaves-out");
  if (dropsElements || STARTS_EMPTY.test(reader.textOf(variable?.initializer ?? origin))) return true;
  const isFromOutside = says(name, "looks-up") || (!!rootOf(reader, origin) && variable?.kind !== "shared");
  return isFromOutside && language.variesInLength(list);
}

/** `if (path.isClosed())` around a read of `path.getPoints()`: the owner's answer may well imply elements. */
function isGuardedByOwner<N extends Located>(reader: Reader<N>, list: N, seed: N): boolean {
  const owner = reader.callOf(originOf(reader, list));
  const { receiver } = owner ?? {};
  if (!receiver || !owner?.name.startsWith("get")) return false;
  return factsAt(reader, seed).some(({ test, holds }) => {
    const question = reader.callOf(test);
    return holds && !!question?.receiver && question.args.length === 0 && reader.same(question.receiver, receiver);
  });
}
