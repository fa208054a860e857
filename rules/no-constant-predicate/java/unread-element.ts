import { type Call, subtreeOf } from "#analysis/syntax";
import { isCollectorCall } from "#java/idioms";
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
  return found && testsEachElement(file, call) && !readsChangingField(file, callback.body) ? found : undefined;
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
