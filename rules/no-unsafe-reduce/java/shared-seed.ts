import { rootOf } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import { methodReferenceOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

export function sharedSeed(file: JavaFile, seed: JavaNode, step: JavaNode): Finding<MessageId> | undefined {
  return changesAccumulator(file, step) ? { at: seed, messageId: "sharedSeed" } : undefined;
}

function changesAccumulator(file: JavaFile, step: JavaNode): boolean {
  const reference = methodReferenceOf(file, step);
  if (reference) return reference.name === "append" && reference.receiver.text === "StringBuilder";
  const callback = file.callbackOf(step);
  const accumulator = callback?.parameters[0]?.variable;
  if (!callback || !accumulator || accumulator.writes.length > 0) return false;
  // A call on a value such as `BigDecimal` makes a new one, which only a statement throws away.
  return file.effectsOf(callback.body).some((effect) => {
    if (effect.kind !== "mutation" || rootOf(file, effect.target) !== accumulator) return false;
    return effect.node.parent?.type === "expression_statement" || file.callOf(effect.node)?.name === "append";
  });
}
