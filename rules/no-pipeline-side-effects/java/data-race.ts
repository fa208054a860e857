import { contains, rootOf, subtreeOf, variableOf } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import type { JavaEffect } from "#java/effects";
import type { StreamPipeline } from "#java/idioms";
import {
  descendantsOf,
  enclosing,
  hasModifier,
  isFunction,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  unboxed,
  valueOf,
} from "#java/syntax";
import { typeOf } from "#java/types";
import { quote, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import {
  type Change,
  changesAmong,
  classesOf,
  functionOfStep,
  helpersRunBy,
  promptEffectsOf,
  runsAtOnce,
} from "./callbacks.ts";

const UNSYNCHRONISED =
  /^java\.(?:lang\.StringBuilder|util\.(?:(?:Array|Linked)List|(?:Linked|Identity|Weak)?Hash(?:Map|Set)|(?:Tree|Enum)(?:Map|Set)|ArrayDeque|PriorityQueue|BitSet|StringJoiner))\b|^(?:Collectors\.)?to(?:List|Set)\(\)$/;

/** `xs.parallelStream().forEach(out::add)`, where `out` is an `ArrayList`. */
export function dataRace(file: JavaFile, { isParallel, steps }: StreamPipeline): Finding<MessageId> | undefined {
  for (const step of isParallel ? steps : []) {
    const argument = functionOfStep(step);
    if (!argument || step.name === "forEachOrdered") continue;
    const callback = file.callbackOf(argument)?.node ?? argument;
    const effects = promptEffectsOf(file, step).filter(({ node }) => !isLocked(callback, node));
    const changes = changesAmong(file, effects);
    const writes = [
      ...changes.filter((change) => isUnsafe(file, change)),
      ...unsafeCounters(file, effects),
      ...writesOfHelpers(file, effects),
    ];
    const shared =
      writes.find(({ target }) => !isOwnedBy(file, callback, target)) ??
      changes.find((change) => fillsSharedGroup(file, callback, change));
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
        remedy: isPrimitive(unboxed(typeOf(file, shared.target))) ? "reduce()" : "collect()",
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
function isUnsafe(file: JavaFile, { name, target }: Change): boolean {
  const classes = classesOf(file, target);
  const isSlot = name === "set" && classes.every((className) => className.endsWith("List"));
  return !isSlot && classes.every((className) => UNSYNCHRONISED.test(className));
}

/** What a method of the same class writes, with no lock, to a field or to one of its arguments. */
function writesOfHelpers(file: JavaFile, effects: readonly JavaEffect[]): Write[] {
  return [...new Set(effects.map(({ node }) => node))].flatMap((node) => {
    const [helper, ...overloads] = helpersRunBy(file, node);
    if (!helper || overloads.length > 0) return [];
    const inner = file
      .effectsOf(helper.body)
      .filter((effect) => runsAtOnce(file, effect.node, helper.body) && !isLocked(helper.node, effect.node));
    const atCall = <W extends Write>(write: W): W[] => {
      const index = helper.parameters.findIndex(({ variable }) => variable === variableOf(file, write.target));
      const argument = file.callOf(node)?.args[index];
      if (argument && write.node.type === "method_invocation") return [{ ...write, node, target: argument }];
      return isOwnedBy(file, helper.node, write.target) ? [] : [{ ...write, node }];
    };
    const changes = changesAmong(file, inner).flatMap(atCall);
    return [...changes.filter((change) => isUnsafe(file, change)), ...unsafeCounters(file, inner).flatMap(atCall)];
  });
}

/** `groups.computeIfAbsent(key, k -> new ArrayList<>()).add(x)`: the map may be safe, but its lists are not. */
function fillsSharedGroup(file: JavaFile, callback: JavaNode, { node, target }: Change): boolean {
  const { name, receiver: map, args: [key] = [] } = file.callOf(valueOf(file, target)) ?? {};
  if (!map || !key || (name !== "computeIfAbsent" && name !== "get") || isOwnedBy(file, callback, map)) return false;
  const made = descendantsOf(callback).flatMap((part) => {
    const put = file.callOf(part);
    const isFilling =
      /^(?:compute|put)IfAbsent$/.test(put?.name ?? "") && !!put?.receiver && file.same(put.receiver, map);
    return isFilling ? (put.args[1] ?? []) : [];
  });
  const isPlain = (value: JavaNode): boolean => {
    const created = /^(?:\(?\w+\)? *-> *)?new (\w+)|^(\w+)::new$/.exec(value.text);
    return UNSYNCHRONISED.test(`java.util.${created?.[1] ?? created?.[2]}`);
  };
  return made.length > 0 && made.every(isPlain) && !isOwnKey(file, callback, valueOf(file, key), node);
}

/** The element itself or its identity, or a key under which one element files all of its own parts. */
function isOwnKey(file: JavaFile, callback: JavaNode, key: JavaNode, change: JavaNode): boolean {
  const element = file.callbackOf(callback)?.parameters[0]?.variable;
  if (rootOf(file, key) !== element) return false;
  const read = file.expressionOf(key);
  const isIdentity = read.kind === "member" && IDENTITY_KEYS.includes(read.name) && !!variableOf(file, read.of);
  const inner = enclosing(change, (outer) => outer === callback || file.isLoop(outer) || isFunction(outer));
  return read.kind === "variable" || isIdentity || inner !== callback;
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
