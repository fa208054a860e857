import { type Emptiness, emptinessOf } from "../analysis/emptiness.ts";
import { isConstant } from "../analysis/tree.ts";
import type { ScriptFile } from "./file.ts";
import { type Node, unwrap } from "./node.ts";
import { typeOf } from "./types/type-of.ts";

export function emptinessAt(file: ScriptFile, list: Node, at: Node): Emptiness {
  return emptinessOf(file, list, at, (form) => isMadeNonEmpty(file, form));
}

function isMadeNonEmpty(file: ScriptFile, list: Node): boolean {
  const node = unwrap(list);
  if (node.type === "ArrayExpression" && node.elements.some((element) => element?.type !== "SpreadElement"))
    return true;
  const call = file.callOf(node);
  if (call?.name === "split") return !isConstant(file, call.args[0], "");
  return typeOf(file, list).minLength > 0 || /\bNonEmpty/.test(annotationOf(file, node));
}

function annotationOf(file: ScriptFile, node: Node): string {
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  return name?.typeAnnotation ? file.textOf(name.typeAnnotation) : "";
}
