import { type Call, callGiven, numberOf, usesOfValue, variableOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import { argumentsFor } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { uncheckedIndex } from "../../no-unchecked-result/script/unchecked-index.ts";
import type { MessageId } from "../messages.ts";
import { searchesOwnList, seeksOwnElement } from "./own-element.ts";

/** `xs.splice(xs.indexOf(x), 1)`: of the unchecked indexes, the one that loses an element and goes on in silence. */
export function splicedMiss(file: ScriptFile, search: Call<Node>): Finding<MessageId> | undefined {
  const isRemoved = usesOfValue(file, search.node).some((index) => {
    const { name, args = [] } = callGiven(file, index) ?? {};
    return name === "splice" && !!args[0] && file.unwrap(args[0]) === index && numberOf(file, args[1]) !== 0;
  });
  if (!isRemoved || seeksOwnElement(file, search) || searchesOwnList(file, search)) return undefined;
  const [unchecked] = isOwnHelper(file, search) ? [] : uncheckedIndex(file, search);
  return unchecked && { ...unchecked, messageId: "splicedMiss", skipsTests: true };
}

/** Only other functions of the file call it, with values that they have worked out and may know to be there. */
function isOwnHelper(file: ScriptFile, { args: [sought] }: Call<Node>): boolean {
  const parameter = variableOf(file, sought);
  const given = (parameter?.kind === "parameter" && argumentsFor(file, parameter)) || [];
  return (
    given.length > 0 &&
    given.every(
      (value) =>
        value &&
        file.functionOf(value) &&
        variableOf(file, value)?.kind !== "parameter" &&
        file.expressionOf(value).kind !== "constant",
    )
  );
}
