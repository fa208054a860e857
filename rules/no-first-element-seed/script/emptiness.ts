import { argumentsFor, emptinessAt } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import type { EmptinessLanguage } from "../emptiness.ts";

export function emptinessLanguageOf(file: ScriptFile): EmptinessLanguage<Node> {
  return {
    reader: file,
    emptinessAt: (list, at) => emptinessAt(file, list, at),
    variesInLength: (list) => file.isArray(list),
    argumentsFor: (parameter) => argumentsFor(file, parameter),
  };
}
