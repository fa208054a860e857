import { says } from "#analysis/vocabulary";
import type { JavaEffect } from "#java/effects";
import { openerOf, type StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { methodReferenceOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { isConditional, isDeliberate, isOuterSideEffect } from "../mutations.ts";
import { effectsOfStep, isToElementOfStep } from "./callbacks.ts";

/** `xs.stream().peek(action).count()` */
export function skippedEffect(file: JavaFile, stream: StreamPipeline): Finding<MessageId> | undefined {
  const terminal = stream.steps.at(-1)?.name ?? "";
  const stage =
    terminal === "count"
      ? skippedByCount(file, stream)
      : streamMethods.is(terminal, "finds", "quantifies") && skippedByStopping(file, stream);
  if (!stage) return undefined;
  const messageId = terminal === "count" ? "skippedByCount" : "skippedByStopping";
  return { at: { range: stage.nameRange }, messageId, data: { method: stage.name, terminal } };
}

/** From Java 9, `count()` runs no stage where the source knows its size and no stage can change it. */
function skippedByCount(file: JavaFile, { source, collection, steps }: StreamPipeline): JavaCall | undefined {
  const isSized = !!collection || streamMethods.is(openerOf(file, source), "sized");
  if (!isSized || !steps.slice(0, -1).every((stage) => streamMethods.is(stage, "keeps-size", "cuts"))) return undefined;
  return steps.find((step) => effectsOfStep(file, step).length > 0);
}

function skippedByStopping(file: JavaFile, { steps }: StreamPipeline): JavaCall | undefined {
  const isFind = !!steps.at(-1)?.name.startsWith("find");
  return steps.find((step, index) => {
    const [before, after] = [steps.slice(0, index), steps.slice(index + 1)];
    if (!/^(?:peek|map)$/.test(step.name) || after.some(({ name }) => name === "sorted")) return false;
    // `filter(p).peek(act).findFirst()` acts on the one element that is found.
    const actsOnMatch = isFind && before.some(isSelecting) && !after.some(isSelecting);
    return !actsOnMatch && effectsOfStep(file, step).some((effect) => mattersLater(file, step, before, effect));
  });
}

function isSelecting({ name }: JavaCall): boolean {
  return /^(?:filter|dropWhile|skip|sorted)$/.test(name);
}

function mattersLater(file: JavaFile, step: JavaCall, before: readonly JavaCall[], effect: JavaEffect): boolean {
  const name = (file.callOf(effect.node) ?? methodReferenceOf(file, effect.node))?.name ?? "";
  if (effect.kind === "throw" || says(name, "observes")) return false;
  const callback = step.args[0] && file.callbackOf(step.args[0]);
  if (callback && callback.body.type === "block" && isConditional(file, effect.node, callback.body)) return false;
  const holdsOwnObjects = !before.every((earlier) => streamMethods.is(earlier, "keeps-elements"));
  if (effect.kind === "call") return step.name === "peek" && !holdsOwnObjects && isAction(file, step, effect.node);
  if (effect.kind !== "mutation") return false;
  if (isToElementOfStep(file, step, effect))
    return !holdsOwnObjects && (step.name === "peek" || isDeliberate(file, effect));
  return step.name === "peek" || (!!callback && isOuterSideEffect(file, callback, effect));
}

/** Whether the call is what the function is there for, and not an argument of a call that logs. */
function isAction(file: JavaFile, { args: [action] }: JavaCall, call: JavaNode): boolean {
  return call === action || call.parent === action || isDeliberate(file, { kind: "call", node: call });
}
