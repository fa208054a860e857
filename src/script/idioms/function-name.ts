import { type FunctionNode, keyOf, type ScriptFile } from "#script/syntax";

export function functionNameOf(file: ScriptFile, owner: FunctionNode): string {
  const { id, parent } = owner;
  return id?.name ?? file.variableInitializedBy(owner)?.name ?? ("key" in parent ? keyOf(parent) : undefined) ?? "";
}
