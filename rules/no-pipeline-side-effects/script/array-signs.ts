import { originOf, variableOf } from "#analysis/syntax";
import { says, singularOf } from "#analysis/vocabulary";
import type { Node, ScriptFile } from "#script/syntax";

/** Whether a value of unknown type is named as a list, or is used as an array elsewhere. */
export function showsArray(file: ScriptFile, value: Node): boolean {
  const lastName = /([\w$#]+)(?:\(.*\))?!?$/s.exec(file.textOf(value))?.[1] ?? "";
  const isUsedAsArray = (read: Node): boolean =>
    /^(?:\.length\b|\.push\(|\[\d)/.test(file.text.slice(read.range[1], read.range[1] + 8));
  return (
    !!singularOf(lastName) || says(lastName, "list-or-data") || !!variableOf(file, value)?.reads.some(isUsedAsArray)
  );
}

export function isLibraryChain(file: ScriptFile, value: Node): boolean {
  return /^(?:\$|jQuery|_|cy|d3)[(.]/.test(file.textOf(originOf(file, value)));
}
