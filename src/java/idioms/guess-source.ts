/** What a loop walks, where its type is declared in another file. */

import type { Walk } from "#analysis/loops";
import { variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf, typeOfVariable } from "#java/types";

const REFLECTIVE_TYPE = /^java\.lang\.(?:Class$|reflect\.)/;
const GIVES_CLASS = /(?:\.class|[cC]lass\(\)|\bforName\(.*\))$/;

export function guessSource(file: JavaFile, walk: Walk<JavaNode>): "array" | "collection" | "unclear" {
  const reads = walk.elementReads.concat(walk.element?.initializer ?? []);
  if (reads.some((read) => read.type === "array_access") || isUsedAsArray(file, walk.source)) return "array";
  const { name = "", receiver } = file.callOf(walk.source) ?? {};
  const isEnumValues = name === "values" && /^[A-Z]\w*[a-z]\w*$/.test(receiver?.text.split(".").at(-1) ?? "");
  if (isEnumValues || says(name, "gives-array")) return "array";
  if (says(name, "lists-members")) return receiver && isReflective(file, receiver) ? "array" : "unclear";
  if (says(name, "gives-iterable")) return "unclear";
  if (receiver && isAnnotation(receiver)) return "array";
  const isOfEntry = /entr|^e$/i.test(receiver?.text ?? "");
  if (receiver && (isFromArray(file, receiver) || (/^(?:getV|v)alue$/.test(name) && !isOfEntry))) return "unclear";
  // The older parts of the JDK mostly give arrays, and what is walked as objects is often a raw list.
  const isOfJdk = !!receiver && /^javax?\./.test(typeOf(file, receiver)?.name ?? "");
  const element = (walk.element && typeOfVariable(file, walk.element)?.name) ?? "";
  // A node of a JSON tree is an `Iterable` of nodes.
  const isUntyped = /^java\.lang\.Object$|\bJson(?:Node|Element)$/.test(element);
  if (walk.form !== "callback" && (isOfJdk || isUntyped)) return "unclear";
  return walk.form === "callback" && declaresStream(file, name) ? "unclear" : "collection";
}

/** The file reads `.length` or an index of the same call. */
function isUsedAsArray(file: JavaFile, source: JavaNode): boolean {
  const call = file.callOf(source) && source.text.replace(/\W/g, "\\$&");
  return !!call && new RegExp(`(?<![\\w.])${call}(?:\\.length\\b(?!\\()|\\[)`).test(file.text);
}

/** A model that gives one of its lists as an array tends to give the lists of their elements so too. */
function isFromArray(file: JavaFile, owner: JavaNode): boolean {
  const declarator = variableOf(file, owner)?.declarator;
  const loop = [declarator, declarator?.parent].find((node) => node?.type === "enhanced_for_statement");
  const source = loop?.field("value");
  return !!source && isUsedAsArray(file, source);
}

function isAnnotation({ text }: JavaNode): boolean {
  return /\b(?:get|find)\w*Annotation\(.*\)$/.test(text);
}

function isReflective(file: JavaFile, owner: JavaNode): boolean {
  return REFLECTIVE_TYPE.test(typeOf(file, owner)?.name ?? "") || GIVES_CLASS.test(owner.text);
}

/** A stream has `forEach` too, and a method tends to return what its namesake in this file does. */
function declaresStream(file: JavaFile, method: string): boolean {
  return /^\w+$/.test(method) && new RegExp(`\\bStream<[^(;\\n]*> ${method}\\(`).test(file.text);
}
