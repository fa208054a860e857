import { contains, rootOf, subtreeOf, variableOf } from "#analysis/syntax";
import type { JavaEffect } from "#java/effects";
import type { StreamPipeline } from "#java/idioms";
import { enclosing, hasModifier, type JavaFile, type JavaNode } from "#java/syntax";
import { quote, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { changesAmong, classesOf, functionOfStep, promptEffectsOf } from "./callbacks.ts";

const UNSYNCHRONISED =
  /^java\.(?:lang\.StringBuilder|util\.(?:(?:Array|Linked)List|(?:Linked|Identity|Weak)?Hash(?:Map|Set)|(?:Tree|Enum)(?:Map|Set)|ArrayDeque|PriorityQueue|BitSet|StringJoiner))\b|^(?:Collectors\.)?to(?:List|Set)\(\)$/;

/** `xs.parallelStream().forEach(out::add)`, where `out` is an `ArrayList`. */
export function dataRace(file: JavaFile, { isParallel, steps }: StreamPipeline): Finding<MessageId> | undefined {
  for (const step of isParallel ? steps : []) {
    const argument = functionOfStep(step);
    if (!argument || step.name === "forEachOrdered") continue;
    const callback = file.callbackOf(argument)?.node ?? argument;
    const effects = promptEffectsOf(file, step).filter(({ node }) => !isLocked(callback, node));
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

/** What the callback makes or is given, and what it picks by its element, as in `rows.get(i)`. */
function isOwnedBy(file: JavaFile, callback: JavaNode, target: JavaNode): boolean {
  const variables = [...subtreeOf(file, target)].flatMap((node) => variableOf(file, node) ?? []);
  return !rootOf(file, target) || variables.some(({ declarator }) => contains(callback, declarator));
}

function isLocked(callback: JavaNode, node: JavaNode): boolean {
  const block = enclosing(node, ({ type }) => type === "synchronized_statement");
  if (block && contains(callback, block)) return true;
  return hasModifier(callback, "synchronized") || /\.(?:lock\w*|tryLock|acquire\w*)\(/.test(callback.text);
}
