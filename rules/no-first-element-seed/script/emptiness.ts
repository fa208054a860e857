import type { Variable } from "#analysis/syntax";
import { emptinessAt } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import type { EmptinessLanguage } from "../emptiness.ts";

export function emptinessLanguageOf(file: ScriptFile): EmptinessLanguage<Node> {
  return {
    reader: file,
    emptinessAt: (list, at) => emptinessAt(file, list, at),
    variesInLength: (list) => file.isArray(list),
    argumentsFor: (parameter) => argumentsFor(file, parameter),
  };
}

function argumentsFor(file: ScriptFile, { declarator }: Variable<Node>): Node[] | undefined {
  const owner = file.functionOf(declarator);
  if (!owner || !isFunction(owner)) return undefined;
  const index = owner.params.findIndex((parameter) => parameter === declarator);
  const named =
    owner.type === "FunctionDeclaration" && owner.id
      ? file.scopes.variableOf(owner.id)
      : file.variableInitializedBy(owner);
  if (named?.kind !== "local") return undefined;
  const passed = named.reads.map((read) =>
    read.parent?.type === "CallExpression" && read.parent.callee === read ? read.parent.arguments[index] : undefined,
  );
  return passed.every((argument) => !!argument) ? passed : undefined;
}
