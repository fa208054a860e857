import { contains, rootOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { JavaEffect } from "../../src/java/effects.ts";
import type { JavaFile } from "../../src/java/file.ts";
import type { JavaNode } from "../../src/java/node.ts";
import type { StreamPipeline } from "../../src/java/streams.ts";
import { enclosing, hasModifier } from "../../src/java/tree.ts";
import { replace } from "../../src/rewrite/edit.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { MessageId } from "./index.ts";
import { changesAmong, classesOf, effectsOfStep, functionOfStep } from "./java-callbacks.ts";

const UNSYNCHRONISED =
  /^java\.(?:lang\.StringBuilder|util\.(?:(?:Array|Linked)List|(?:Linked|Identity|Weak)?Hash(?:Map|Set)|(?:Tree|Enum)(?:Map|Set)|ArrayDeque|PriorityQueue|BitSet|StringJoiner))\b|^(?:Collectors\.)?to(?:List|Set)\(\)$/;

/** `xs.parallelStream().forEach(out::add)`, where `out` is an `ArrayList`. */
export function race(file: JavaFile, { isParallel, steps }: StreamPipeline): Finding<MessageId> | undefined {
  for (const step of isParallel ? steps : []) {
    const argument = functionOfStep(step);
    if (!argument || step.name === "forEachOrdered") continue;
    const callback = file.callbackOf(argument)?.node ?? argument;
    const effects = effectsOfStep(file, step).filter(({ node }) => !isLocked(callback, node));
    const shared = [...unsafeCollections(file, effects), ...unsafeCounters(file, effects)].find(
      ({ target }) => !isOwnedBy(file, callback, target),
    );
    if (!shared) continue;
    const inOrder = {
      label: "Use `forEachOrdered()`.",
      edits: [replace({ range: step.nameRange }, "forEachOrdered")],
      caveats: [suggestOnly("The action then runs for one element at a time.")],
    };
    return {
      at: shared.node,
      messageId: "race",
      data: {
        target: quote(shared.target.text),
        remedy: file.expressionOf(shared.node).kind === "assign" ? "reduce()" : "collect()",
      },
      rewrites: [step.name === "forEach" && inOrder],
    };
  }
  return undefined;
}

interface Write {
  readonly node: JavaNode;
  readonly target: JavaNode;
}

/** Threads may `set` different places of a list. */
function unsafeCollections(file: JavaFile, effects: readonly JavaEffect[]): Write[] {
  return changesAmong(file, effects).filter(({ name, target }) => {
    const classes = classesOf(file, target);
    const isSlot = name === "set" && classes.every((className) => className.endsWith("List"));
    return !isSlot && classes.every((className) => UNSYNCHRONISED.test(className));
  });
}

/** `total += x` on a field, and `total[0] += x`. */
function unsafeCounters(file: JavaFile, effects: readonly JavaEffect[]): Write[] {
  return effects.flatMap(({ node }) => {
    const update = file.expressionOf(node);
    if (update.kind !== "assign" || !/^(?:[-+*]=|\+\+|--)$/.test(update.operator)) return [];
    const target = file.expressionOf(update.target);
    const isOneSlot =
      target.kind === "element" && target.index !== "first" && file.expressionOf(target.index).kind === "constant";
    return isOneSlot || target.kind === "variable" ? [{ node, target: update.target }] : [];
  });
}

function isOwnedBy(file: JavaFile, callback: JavaNode, target: JavaNode): boolean {
  const root = rootOf(file, target);
  return !root || contains(callback, root.declarator);
}

function isLocked(callback: JavaNode, node: JavaNode): boolean {
  const block = enclosing(node, ({ type }) => type === "synchronized_statement");
  if (block && contains(callback, block)) return true;
  return hasModifier(callback, "synchronized") || /\.(?:lock\w*|tryLock|acquire\w*)\(/.test(callback.text);
}
