import { isConstant } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { JavaEffect } from "#java/effects";
import { openerOf, type StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { methodReferenceOf, typeOf } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { gathers, isConditional, isDeliberate, isOuterSideEffect } from "../mutations.ts";
import { effectsOfStep, isToElementOfStep } from "./callbacks.ts";

/** `xs.stream().peek(action).count()` */
export function skippedEffect(file: JavaFile, stream: StreamPipeline): Finding<MessageId> | undefined {
  const terminal = stream.steps.at(-1)?.name ?? "";
  const stage =
    terminal === "count"
      ? skippedByCount(file, stream)
      : streamMethods.is(terminal, "finds", "quantifies") && skippedByStopping(file, stream);
  if (!stage) return undefined;
  const found = { at: { range: stage.nameRange }, data: { method: stage.name, terminal } };
  if (terminal === "count") return { ...found, messageId: "skippedByCount" };
  if (hasOneElement(file, stream, stage)) return undefined;
  // Preparing only the elements that a search gets to may be the very reason for a lazy stream.
  const isGathering = (effect: JavaEffect): boolean =>
    effect.kind === "mutation" && gathers(file, effect) && !isToElementOfStep(file, stage, effect);
  const isPedantic = !effectsOfStep(file, stage).some(isGathering);
  return { ...found, messageId: "skippedByStopping", isPedantic, skipsTests: true };
}

/** The stream of an optional or of one value, or what `limit(1)` has left. */
function hasOneElement(file: JavaFile, { source, collection, steps }: StreamPipeline, stage: JavaCall): boolean {
  const before = steps.slice(0, steps.indexOf(stage));
  if (before.some((step) => streamMethods.is(step, "expands"))) return false;
  if (before.some(({ name, args }) => name === "limit" && isConstant(file, args[0], 1))) return true;
  if (collection) {
    const type = typeOf(file, collection)?.name;
    return type ? type.startsWith("java.util.Optional") : /^find(?!All)/.test(file.callOf(collection)?.name ?? "");
  }
  const { name, args = [] } = openerOf(file, source) ?? {};
  return name === "ofNullable" || (name === "of" && args.length === 1 && typeOf(file, args[0]!)?.name !== "[]");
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
