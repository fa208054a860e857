/** What code does to the world outside it. */

import type { Trait } from "#analysis/library";
import { contains, type Effect } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import {
  cachedPerKey,
  callOf,
  depthLimited,
  evaluatedNodesOf,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  unwrap,
  valueOf,
  variableOf,
} from "#java/syntax";
import { callbackOf, chosenCandidatesOf, functionValueOf, jdkMethodOf, methodReferenceOf, typeOf } from "#java/types";
import { effectsOfLoading } from "./class-loading.ts";
import { effectsOfCreation } from "./creation-effects.ts";
import { effectsOfCall, effectsOfPrinting, effectsOfReference } from "./invocation-effects.ts";

export type JavaEffect = Effect<JavaNode>;

export function effectsOf(file: JavaFile, node: JavaNode): readonly JavaEffect[] {
  // A recursive method asks for its own effects before they are known.
  return findEffects(file, node) ?? [{ kind: "call", node }];
}

const findEffects = cachedPerKey(
  depthLimited((file, node: JavaNode): readonly JavaEffect[] => {
    const effects: JavaEffect[] = [];
    let hasUnknownCall = false;
    for (const inner of evaluatedNodesOf(node)) {
      // One call that may do anything settles the body of another file, and each further one may cost a parse.
      if (hasUnknownCall && inner.field("arguments")) continue;
      const own = ownEffectsOf(file, inner).filter((effect) => !staysWithin(file, node, effect));
      hasUnknownCall ||= file.sources.distance > 0 && own.some((effect) => isUnknownCall(file, effect));
      effects.push(...own);
    }
    return effects;
  }),
);

/** Recursion, and the calls in `equals` and its kin, may yet turn out to be harmless. */
function isUnknownCall(file: JavaFile, effect: JavaEffect): boolean {
  const around = file.functionOf(effect.node)?.field("name")?.text;
  return (
    effect.kind === "call" &&
    !effect.isExternal &&
    callOf(file, effect.node)?.name !== around &&
    !says(around, "universal")
  );
}

function ownEffectsOf(file: JavaFile, node: JavaNode): readonly JavaEffect[] {
  switch (node.type) {
    case "assignment_expression":
    case "update_expression": {
      const target = unwrap(node.children[0]!);
      const variable = variableOf(file, target);
      if (variable || target.type === "identifier") return [{ kind: "write", node, variable }];
      return [{ kind: "mutation", node, target: target.children[0] ?? target }];
    }
    case "binary_expression":
      return node.operator === "+" ? node.children.flatMap((side) => effectsOfPrinting(file, node, side)) : [];
    case "method_invocation":
      return [...effectsOfCall(file, callOf(file, node)!), ...effectsOfLoading(file, node)];
    case "object_creation_expression":
      return [...effectsOfCreation(file, node, typeOf(file, node)), ...effectsOfLoading(file, node)];
    case "identifier":
    case "field_access":
      return effectsOfLoading(file, node);
    case "throw_statement":
    case "assert_statement":
      return [{ kind: "throw", node }];
    case "block":
    case "constructor_body":
      return node.isBroken ? [{ kind: "call", node }] : [];
    case "resource":
    case "synchronized_statement":
    case "explicit_constructor_invocation":
      return [{ kind: "call", node }];
    default:
      return [];
  }
}

function staysWithin(file: JavaFile, scope: JavaNode, effect: JavaEffect): boolean {
  if (effect.kind === "write") {
    const { variable } = effect;
    return !!variable && variable.kind !== "shared" && contains(scope, variable.declarator);
  }
  if (effect.kind !== "mutation") return false;
  const origin = originOf(file, effect.target);
  // An iterator's `remove` and `set` reach the collection behind it.
  const isView =
    /terator$/.test(callOf(file, origin)?.name ?? "") &&
    /^(?:remove|set|add)$/.test(callOf(file, effect.node)?.name ?? "");
  return contains(scope, origin) && isNewObject(file, origin) && !isView;
}

/** Where the object comes from, past variables and past a builder's methods, which return the builder. */
export function originOf(file: JavaFile, target: JavaNode): JavaNode {
  let origin = valueOf(file, target);
  for (let call = callOf(file, origin); call?.receiver; call = callOf(file, origin)) {
    const method = jdkMethodOf(file, call);
    const earlier = valueOf(file, call.receiver);
    const returnsReceiver = method
      ? method.traits.includes("mutates") && method.result?.name === method.owner
      : isKnownTo(file, call, "returns-receiver");
    if (!returnsReceiver || earlier.range[1] >= origin.range[1]) break;
    origin = earlier;
  }
  return origin;
}

export function isNewObject(file: JavaFile, node: JavaNode): boolean {
  if (/^(?:(?:object|array)_creation_expression|array_initializer)$/.test(node.type)) return true;
  const call = callOf(file, node);
  const collector = call?.name === "collect" ? callOf(file, call.args[0]) : undefined;
  // `toCollection(() -> shared)` gives what its function does.
  if (collector?.name === "toCollection") return /::new\)$|-> new /.test(collector.node.text);
  return (
    !!call &&
    (call.name === "iterator" || !!jdkMethodOf(file, call)?.traits.includes("fresh") || isKnownTo(file, call, "fresh"))
  );
}

/** Whether each method of the project that the call may mean has the trait, and is not there to be overridden. */
function isKnownTo(file: JavaFile, call: JavaCall, trait: Trait): boolean {
  const candidates = chosenCandidatesOf(file, call);
  return candidates.length > 0 && candidates.every(({ source }) => source?.traits.includes(trait) && !source.isHook);
}

/**
 * What calling a function does: a lambda, an anonymous class, a method reference, a comparator or collector built from
 * these, or a name for any of them. Writes to its own parameters are left out.
 */
export function callEffectsOf(file: JavaFile, node: JavaNode): readonly JavaEffect[] {
  return findCallEffects(file, node) ?? [{ kind: "call", node }];
}

const findCallEffects = cachedPerKey(
  depthLimited((file, node: JavaNode): readonly JavaEffect[] | undefined => {
    const value = functionValueOf(file, node);
    const reference = methodReferenceOf(file, value);
    if (reference) return effectsOfReference(file, reference);
    const callback = callbackOf(file, value);
    if (callback) {
      return effectsOf(file, callback.body).filter(
        (effect) => effect.kind !== "write" || !staysWithin(file, callback.node, effect),
      );
    }
    if (value.type === "null_literal" || value.text === "String.CASE_INSENSITIVE_ORDER") return [];
    // The library's combinators do what the functions given to them do, which is how their calls are judged.
    const call = callOf(file, value);
    const method = call && jdkMethodOf(file, call);
    return method && !method.result?.isVariable ? effectsOfCall(file, call) : undefined;
  }),
);
