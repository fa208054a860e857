import { type Call, callOn, lyingIn, subtreeOf } from "#analysis/syntax";
import { effectsOfSteps, isCollectorCall } from "#java/idioms";
import { isEffectivelyFinal, type JavaFile, type JavaNode, variableOf } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import type { Found, Site } from "../predicate.ts";
import { unreadElementOf } from "../unread-element.ts";

/** These often wait for something outside the stream, so they need not read the element. */
export const WHILE_METHODS = ["takeWhile", "dropWhile"];

export function unreadElement(file: JavaFile, site: Site<JavaNode>): Found | undefined {
  const { call, callback } = site;
  const variables = callback.parameters.flatMap(({ variable }) => variable ?? []);
  const found = unreadElementOf(file, site, variables);
  if (!found || !testsEachElement(file, call) || readsChangingField(file, callback.body)) return undefined;
  return readsWhatCallChanges(file, call, callback.body) ? undefined : found;
}

/** `recent.removeIf(x -> recent.size() > max)` and `filter(x -> out.size() < max).forEach(out::add)` */
function readsWhatCallChanges(file: JavaFile, call: Call<JavaNode>, body: JavaNode): boolean {
  const parts = [...subtreeOf(file, body)];
  const calls = parts.flatMap((node) => file.callOf(node) ?? []);
  if (call.name === "removeIf") {
    const changed = [...subtreeOf(file, call.receiver ?? call.node)].flatMap((node) => variableOf(file, node) ?? []);
    const isOwn = ({ receiver }: Call<JavaNode>): boolean => !receiver || receiver.type === "this";
    return calls.some(isOwn) || changed.some(({ reads }) => lyingIn(reads, body).length > 0);
  }
  const later: Call<JavaNode>[] = [];
  for (let step = callOn(file, call.node); step; step = callOn(file, step.node)) later.push(step);
  const readsState = calls.length > 0 || parts.some((node) => variableOf(file, node)?.kind === "shared");
  return readsState && effectsOfSteps(file, later).length > 0;
}

/** `optional.filter(x -> flag)` is the way to keep a value on a condition. */
function testsEachElement(file: JavaFile, { name, node, receiver }: Call<JavaNode>): boolean {
  if (WHILE_METHODS.includes(name)) return false;
  return name === "removeIf" || isCollectorCall(file, node, name) || (!!receiver && !!streamKindOf(file, receiver));
}

/** A stream is lazy, so a later stage or another thread can change a flag between two elements. */
function readsChangingField(file: JavaFile, body: JavaNode): boolean {
  return [...subtreeOf(file, body)].some((node) => {
    const variable = variableOf(file, node);
    const typeName = variable && typeOf(file, node)?.name;
    if (!variable || !typeName) return false;
    const isFlag = typeName === "boolean" && variable.kind === "shared" && !isEffectivelyFinal(file, variable);
    return isFlag || /Atomic|^\[\]$/.test(typeName);
  });
}
