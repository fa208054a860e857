/** Whether a collection's iterator throws once the collection has changed. */

import { textHas } from "#analysis/syntax";
import { type JavaFile, type JavaNode, valueOf, variableOf } from "#java/syntax";
import { isSubtype, jdkMethodOf, typeOf } from "#java/types";
import { classesOf } from "./callbacks.ts";

/** Their iterators bear changes: the concurrent collections, and those of enums. */
const TOLERANT = /[cC]oncurrent|CopyOnWrite|Blocking|newKeySet|Enum(?:Set|Map)|\.Properties\b/;

const INTERFACE = /^java\.util\.(?:Collection|List|Set|Map|Queue|Deque|(?:Sorted|Navigable)(?:Set|Map))\b/;

/** The map behind `keySet()`, `values()` or `entrySet()`. */
export function behindView(file: JavaFile, collection: JavaNode): JavaNode {
  const view = file.callOf(valueOf(file, collection));
  return view?.receiver && file.library.is(view, "view") ? view.receiver : collection;
}

/** It is only `possible` where the object may well be concurrent, for all that the file shows. */
export function failureOf(file: JavaFile, source: JavaNode): "likely" | "possible" | undefined {
  const type = typeOf(file, source);
  // If `getLines()` gave a copy, there would be no point in changing it.
  if (!type) return file.expressionOf(source).kind === "member" ? "possible" : undefined;
  const isCollection = isSubtype(file, type, "java.util.Collection") || isSubtype(file, type, "java.util.Map");
  const classes = classesOf(file, source);
  if (!isCollection || !type.name.startsWith("java.") || [type.name, ...classes].some((name) => TOLERANT.test(name)))
    return undefined;
  const isList = isSubtype(file, type, "java.util.List");
  // A map or a set that another method hands out is often concurrent.
  const maker = file.callOf(valueOf(file, source));
  if (maker && !jdkMethodOf(file, maker) && !isList) return undefined;
  if (classes.every((name) => /^java\.|\bto(?:List|Set|Map)\(/.test(name) && !INTERFACE.test(name))) return "likely";
  if (textHas(file, /Concurrent(?!Modification)|CopyOnWrite/)) return "possible";
  return isList || variableOf(file, source)?.kind === "parameter" ? "likely" : "possible";
}
