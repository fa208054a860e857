/** What a method of the project does, by its body. */

import { says } from "#analysis/vocabulary";
import {
  classBodyAround,
  isSealedOff,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  ownMethodOf,
  parametersOf,
  sourceClassOf,
  type SourceMethod,
  typeOfThis,
  unwrap,
  valueOf,
  variableOf,
} from "#java/syntax";
import { type Candidate, isSubtype, methodAt, ownMethodsOf, typesOfBody } from "#java/types";
import { fillsCache } from "./caching.ts";
import { effectsOf, isNewObject, type JavaEffect } from "./effects.ts";
import { isPureByName } from "./named-effects.ts";
import { distinct, type Site } from "./site.ts";

/** A method that can be overridden is judged by all the bodies that this file and its own have for it. */
export function effectsOfMethod(file: JavaFile, site: Site, candidate: Candidate, method: SourceMethod): JavaEffect[] {
  const { declaration, owner } = candidate;
  const own = [...(declaration ? [declaration] : []), ...overridesOf(file, candidate, method)];
  const isOpen = [method, ...own.map((node) => ownMethodOf(file, node))].some(({ isHook }) => isHook);
  const effects = own.flatMap((node) => effectsOfBody(file, site, node));
  if (!declaration && (method.body === "other" || method.hasNamesake)) {
    const home = sourceClassOf(file, owner)?.open()?.file;
    const bodies = home ? [methodAt(home, method.offset!), ...overridesOf(home, candidate, method)] : [];
    effects.push(
      ...bodies.flatMap((node) => effectsOfBody(home!, site, node)).flatMap((effect) => withinSite(site, effect)),
    );
    if (!home) effects.push({ kind: "call", node: site.node });
  }
  const takesLock = method.modifiers.includes("synchronized");
  if (takesLock) effects.push({ kind: "call", node: site.node, isExternal: true });
  if (isOpen && !isPureByName(file, site)) effects.push({ kind: "call", node: site.node });
  // Their contracts vouch for the calls in them that cannot be read.
  const isVouchedFor = (effect: JavaEffect): boolean =>
    effect.kind === "call" && !effect.isExternal && says(site.name, "universal");
  return distinct(effects.filter((effect) => !isVouchedFor(effect)));
}

function effectsOfBody(file: JavaFile, site: Site, method: JavaNode): JavaEffect[] {
  const body = method.field("body");
  const effects = body ? effectsOf(file, body).filter((effect) => !fillsCache(file, method, effect)) : [];
  if (effects.every((effect) => isOnlyRecursion(file, method, effect))) return [];
  return effects.flatMap((effect) => seenFromCaller(file, site, method, effect));
}

/** A method that does nothing but call itself does nothing. */
function isOnlyRecursion(file: JavaFile, method: JavaNode, { kind, node }: JavaEffect): boolean {
  const call = kind === "call" ? file.callOf(node) : undefined;
  const { name, isHook, hasNamesake } = ownMethodOf(file, method);
  return call?.name === name && !isHook && !hasNamesake && ownMethodsOf(file, call).includes(method);
}

function overridesOf(file: JavaFile, { owner, declaration }: Candidate, method: SourceMethod): JavaNode[] {
  if (!owner || isSealedOff(method.modifiers)) return [];
  return file.methods(method.name).filter((other) => {
    if (other === declaration || parametersOf(other).length !== method.parameters?.length) return false;
    const body = classBodyAround(other);
    return (
      typeOfThis(file, body)?.name !== owner.name &&
      typesOfBody(file, body).some((type) => isSubtype(file, type, owner.name))
    );
  });
}

/** The caller's file has no name for the variables and objects of another. */
function withinSite({ node, receiver, args }: Site, effect: JavaEffect): JavaEffect[] {
  const isForeign =
    effect.kind === "write" || (effect.kind === "mutation" && ![node, receiver, ...args].includes(effect.target));
  return isForeign
    ? [
        { kind: "write", node, variable: undefined },
        { kind: "call", node },
      ]
    : [effect];
}

/** The effect of a method's body, placed at the call and in the caller's terms. */
function seenFromCaller(file: JavaFile, site: Site, method: JavaNode, effect: JavaEffect): JavaEffect[] {
  const { node, receiver, args } = site;
  if (effect.kind !== "write" && effect.kind !== "mutation") return [{ ...effect, node }];
  const target = effect.kind === "mutation" ? valueOf(file, effect.target) : undefined;
  const changed = effect.kind === "write" ? effect.variable : variableOf(file, unwrap(effect.target));
  const variable = changed as JavaVariable | undefined;
  if (effect.kind === "write" && variable && variable.kind !== "shared") {
    if (parametersOf(method).includes(variable.declarator)) return [];
  }
  const parameter = target && variableOf(file, target)?.declarator;
  const index = parameter ? parametersOf(method).indexOf(parameter) : -1;
  if (index >= 0) return [{ kind: "mutation", node, target: args[index] ?? node }];
  const isOwnState = (variable?.kind === "shared" && !variable.isStatic) || target?.type === "this";
  if (isOwnState && receiver && receiver.type !== "this" && receiver.type !== "super") {
    // What a field holds may be shared with other objects.
    const isOwned = effect.kind === "write" || target?.type === "this" || isNewObject(file, target!);
    const mutation: JavaEffect = { kind: "mutation", node, target: receiver };
    return isOwned ? [mutation] : [mutation, { kind: "call", node }];
  }
  return effect.kind === "write" || variable || isOwnState ? [{ ...effect, node }] : [{ kind: "call", node }];
}
