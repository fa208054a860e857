import type { StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { belongsToCaller, isDeliberate, mutationsAmong } from "../mutations.ts";
import { effectsOfStep, isToElementOfStep } from "./callbacks.ts";

/** `users.stream().peek(user -> user.setName(…))` */
export function changedElements(file: JavaFile, { collection, steps }: StreamPipeline): Finding<MessageId> | undefined {
  if (!collection || !belongsToCaller(file, collection)) return undefined;
  for (const step of steps) {
    const change = /^(?:peek|map)$/.test(step.name) ? changeToElement(file, step) : undefined;
    if (change) {
      return { at: change, messageId: "changesElements", data: { method: step.name, source: quote(collection.text) } };
    }
    if (!streamMethods.is(step, "keeps-elements")) break;
  }
  return undefined;
}

function changeToElement(file: JavaFile, step: JavaCall): JavaNode | undefined {
  return mutationsAmong(effectsOfStep(file, step)).find((mutation) => {
    const isSureChange =
      step.name === "peek" ||
      isDeliberate(file, mutation) ||
      isSubtype(file, typeOf(file, mutation.target), "java.util.Collection");
    return isSureChange && isToElementOfStep(file, step, mutation);
  })?.node;
}
