/** A DOM list, a jQuery object and a string have an index and a length too. Without types, the file gives hints. */

import { originOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Node, ScriptFile } from "#script/syntax";

/** Whether the uses, the origin or the name of a value of unknown type point away from an array. */
export function seemsOtherThanArray(file: ScriptFile, value: Node): boolean {
  const members = (variableOf(file, value)?.reads ?? []).flatMap(({ parent }) =>
    parent?.type === "MemberExpression" && !parent.computed ? [file.textOf(parent.property)] : [],
  );
  if (members.some((member) => says(member, "only-on-arrays"))) return false;
  if (members.some((member) => says(member, "not-on-arrays"))) return true;
  const forms = [file.unwrap(value), originOf(file, value)];
  const isText = says(nameOf(file, value), "one-string") && !members.some((member) => says(member, "not-on-strings"));
  return isText || forms.some((form) => isDomList(file, form) || isJQuery(file, form));
}

function nameOf(file: ScriptFile, value: Node): string {
  return file.callOf(value)?.name ?? /[\w$]*$/.exec(file.textOf(file.unwrap(value)).slice(-80))?.[0] ?? "";
}

/** Syntax trees have `children` and `attributes` too, as arrays. */
function isDomList(file: ScriptFile, value: Node): boolean {
  const name = nameOf(file, value);
  if (file.callOf(value)) return says(name, "dom-query");
  const isCopy = originOf(file, value) !== value;
  if (isCopy || !says(name, "dom-list") || !says(file.text, "uses-dom")) return false;
  const uses = file.text.matchAll(new RegExp(`\\b${name}\\??\\.(\\w+)`, "g"));
  return ![...uses].some(([, member]) => says(member, "only-on-arrays") || member === "map" || member === "filter");
}

/** A name such as `$rows` is a store in Svelte, so it counts only beside `$(…)`. */
function isJQuery(file: ScriptFile, value: Node): boolean {
  const call = file.callOf(value);
  if (!call) return /^\$[a-z]/.test(nameOf(file, value)) && says(file.text, "uses-jquery");
  const { name, receiver, args } = call;
  if (!receiver) return name === "$" || name === "jQuery";
  const takesSelector = /^(?:find|filter)$/.test(name) && /^["'`]/.test(args[0] ? file.textOf(args[0]) : "");
  if ((takesSelector || says(name, "jquery-traversal")) && says(file.text, "uses-jquery")) return true;
  return says(name, "jquery-subset") && isJQuery(file, originOf(file, receiver));
}
