import { type Call, callGiven, numberOf, usesOfValue } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { uncheckedIndex } from "../../no-unchecked-result/script/unchecked-index.ts";
import type { MessageId } from "../messages.ts";
import { seeksOwnElement } from "./own-element.ts";

/** `xs.splice(xs.indexOf(x), 1)`: of the unchecked indexes, the one that loses an element and goes on in silence. */
export function splicedMiss(file: ScriptFile, search: Call<Node>): Finding<MessageId> | undefined {
  const isRemoved = usesOfValue(file, search.node).some((index) => {
    const { name, args = [] } = callGiven(file, index) ?? {};
    return name === "splice" && !!args[0] && file.unwrap(args[0]) === index && numberOf(file, args[1]) !== 0;
  });
  const [unchecked] = isRemoved && !seeksOwnElement(file, search) ? uncheckedIndex(file, search) : [];
  return unchecked && { ...unchecked, messageId: "splicedMiss", skipsTests: true };
}
