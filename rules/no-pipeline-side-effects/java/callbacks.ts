import { callGiven, contains } from "#analysis/syntax";
import { callEffectsOf, type JavaEffect } from "#java/effects";
import { collectionMethods, streamMethods } from "#java/library";
import {
  isFunction,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  typeNamedBy,
  valueOf,
  variableOf,
} from "#java/syntax";
import { functionValueOf, type JavaCallback, methodReferenceOf, ownMethodsOf, typeOf } from "#java/types";
import { isToElement, type Mutation, mutationsAmong } from "../mutations.ts";

/** A call of a method on an object, or a reference to one. */
export interface Change extends Mutation<JavaNode> {
  readonly name: string;
  readonly args: readonly JavaNode[];
}

/** The function that a step calls for each element. */
export function functionOfStep({ name, args }: JavaCall): JavaNode | undefined {
  const callsEach = streamMethods.is(name, "calls-each") || collectionMethods.is(name, "calls-each");
  return args.length === 1 && callsEach ? args[0] : undefined;
}

export function effectsOfStep(file: JavaFile, step: JavaCall): readonly JavaEffect[] {
  const argument = functionOfStep(step);
  return argument ? callEffectsOf(file, argument) : [];
}

/** Whether a part of a function runs with it, and is not in a function that is stored or sent to another thread. */
export function runsAtOnce(file: JavaFile, node: JavaNode, root: JavaNode): boolean {
  for (let part: JavaNode | undefined = node; part; part = part.parent) {
    if (part === root) return true;
    if (!isFunction(part) && part.type !== "method_reference") continue;
    const taker = callGiven(file, part);
    if (!file.library.is(taker, "calls-each") && !/^(?:ifPresent\w*|compute\w*|merge)$/.test(taker?.name ?? "")) break;
  }
  return false;
}

/** Those of a step's effects that happen while the step runs. */
export function promptEffectsOf(file: JavaFile, step: JavaCall): JavaEffect[] {
  const argument = functionOfStep(step);
  if (!argument) return [];
  const roots = [functionValueOf(file, argument), file.callbackOf(argument)?.node ?? argument];
  return effectsOfStep(file, step).filter(({ node }) => roots.some((root) => runsAtOnce(file, node, root)));
}

/** The methods of the same object or class that a call or a reference runs. */
export function helpersRunBy(file: JavaFile, node: JavaNode): JavaCallback[] {
  const call = file.callOf(node);
  const owner = call ? call.receiver : methodReferenceOf(file, node)?.receiver;
  if (owner && owner.type !== "this" && !typeNamedBy(file, owner)) return [];
  return (call ? ownMethodsOf(file, call) : owner ? [node] : []).flatMap((method) => file.callbackOf(method) ?? []);
}

/** The changes whose method is in sight, as it is in `out.add(x)` and `out::add`. */
export function changesAmong(file: JavaFile, effects: readonly JavaEffect[]): Change[] {
  return mutationsAmong(effects).flatMap((mutation) => {
    const site = file.callOf(mutation.node) ?? methodReferenceOf(file, mutation.node);
    const args = file.callOf(mutation.node)?.args ?? [];
    return site?.receiver && contains(site.receiver, mutation.target) ? [{ ...mutation, name: site.name, args }] : [];
  });
}

/** What the file shows of the class of an object: the code that makes it, or else the type that it is declared with. */
export function classesOf(file: JavaFile, node: JavaNode): string[] {
  const variable = variableOf(file, node);
  const assigned = variable?.writes.flatMap((write) => write.parent?.field("right") ?? []) ?? [];
  const values = variable ? [...(variable.initializer ? [variable.initializer] : []), ...assigned] : [node];
  const nameOf = (value: JavaNode): string => {
    const origin = valueOf(file, value);
    const call = file.callOf(origin);
    if (call?.name === "collect" || call?.name === "newSetFromMap") return call.args[0]?.text ?? "";
    return `${typeOf(file, origin)?.name ?? ""} ${call?.name ?? ""}`.trim();
  };
  const made = values.filter(({ type }) => type !== "null_literal").map(nameOf);
  return made.length > 0 && variable?.kind !== "parameter" ? made : [typeOf(file, node)?.name ?? ""];
}

/** Whether a step changes its element, as `peek(x -> x.clear())` and `peek(List::clear)` do. */
export function isToElementOfStep(
  file: JavaFile,
  { args: [argument] }: JavaCall,
  mutation: Mutation<JavaNode>,
): boolean {
  const callback = argument && file.callbackOf(argument);
  return callback ? isToElement(file, callback, mutation) : mutation.target === mutation.node;
}
