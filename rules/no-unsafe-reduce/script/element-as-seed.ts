import { formsOf } from "#analysis/lists";
import { type Call, type Callback, callOn, fromName, originOf, userOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { builtInMethod } from "#script/library";
import { keyOf, type Node, type ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { seeding } from "./missing-seed.ts";
import { neutralSeedOf } from "./neutral-seed.ts";

const NUMERIC_SEED = /^(?:[01]n?|-?Infinity)$/;

/** `lines.reduce((sum, line) => sum + line.price)`: the first line itself is added to the prices of the others. */
export function elementAsSeed(
  file: ScriptFile,
  call: Call<Node>,
  list: Node,
  argument: Node,
  reducer: Callback<Node>,
): Finding<MessageId> | undefined {
  const [accumulator, element] = reducer.parameters;
  const seed = neutralSeedOf(file, reducer, list) ?? "";
  if (!accumulator?.variable || !element || !NUMERIC_SEED.test(seed) || mayHoldSeed(file, list)) return undefined;
  const { name } = accumulator.variable;
  const parts =
    element.node.type === "ObjectPattern"
      ? element.node.properties.map((part) => (part.type === "Property" ? keyOf(part) : undefined))
      : (element.variable?.reads ?? []).map((read) => partTakenFrom(file, read, says(name, "sum")));
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  const mayJoinText = parts.some((part) => says(part, "text"));
  return {
    at: fromName(call),
    messageId: "elementAsSeed",
    skipsTests: true,
    data: { method: call.name, accumulator: name },
    rewrites: [!mayJoinText && seeding(file, call, argument, seed)],
  };
}

/** The property that is read. A method may give the element's own type, as in `text + word.capitalize()`. */
function partTakenFrom(file: ScriptFile, element: Node, isAddedUp: boolean): string | undefined {
  const [user, method] = [userOf(file, element), callOn(file, element)];
  if (method) return isAddedUp && !builtInMethod(method.name) ? method.name : undefined;
  const key = user?.type === "MemberExpression" ? keyOf(user) : undefined;
  return key === undefined || /^\d/.test(key) ? undefined : key;
}

/** `[0, ...lines]`, `[0].concat(lines)`, or a list that is given a new first element. */
function mayHoldSeed(file: ScriptFile, list: Node): boolean {
  return [list, ...formsOf(file, list)].some(
    (form) =>
      /^\[\s*[-\w"'`]/.test(file.textOf(originOf(file, form))) || file.text.includes(`${file.textOf(form)}.unshift(`),
  );
}
