/** What a loop walks, where its type is declared in another file. */

import type { Walk } from "#analysis/loops";
import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";

const GIVES_ARRAY =
  /^(?:toCharArray|getBytes|split|to\w*Array|list(?:Files)?|get(?:Declared\w+s|StackTrace|EnumConstants|Cookies))$/;

/** These give arrays in reflection, and mostly lists in other models of a class. */
const LISTS_MEMBERS = /^get(?:Methods|Fields|Constructors|Annotations|(?:Generic)?Interfaces|\w*Parameter\w*s)$/;
const REFLECTIVE_TYPE = /^java\.lang\.(?:Class$|reflect\.)/;
const GIVES_CLASS = /(?:\.class|[cC]lass\(\)|\bforName\(.*\))$/;

export function guessSource(file: JavaFile, walk: Walk<JavaNode>): "array" | "collection" | "unclear" {
  const reads = walk.elementReads.concat(walk.element?.initializer ?? []);
  if (reads.some((read) => read.type === "array_access")) return "array";
  const { name = "", receiver } = file.callOf(walk.source) ?? {};
  const isEnumValues = name === "values" && /^[A-Z]\w*[a-z]\w*$/.test(receiver?.text.split(".").at(-1) ?? "");
  if (isEnumValues || GIVES_ARRAY.test(name)) return "array";
  if (LISTS_MEMBERS.test(name)) return receiver && isReflective(file, receiver) ? "array" : "unclear";
  return walk.form === "callback" && declaresStream(file, name) ? "unclear" : "collection";
}

function isReflective(file: JavaFile, owner: JavaNode): boolean {
  return REFLECTIVE_TYPE.test(typeOf(file, owner)?.name ?? "") || GIVES_CLASS.test(owner.text);
}

/** A stream has `forEach` too, and a method tends to return what its namesake in this file does. */
function declaresStream(file: JavaFile, method: string): boolean {
  return /^\w+$/.test(method) && new RegExp(`\\bStream<[^(;\\n]*> ${method}\\(`).test(file.text);
}
