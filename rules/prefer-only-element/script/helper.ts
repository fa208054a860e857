import { contains } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Edit } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { importName } from "#script/write";
import { isJavaClass, type Options } from "../options.ts";
import { MAY_SAY_ONLY } from "../wakers.ts";

export interface Helper {
  readonly name: string;
  readonly edits: Edit[];
}

/** The project's function for the only element of an array: that of the options, or one that the file has already. */
export function helperAt(file: ScriptFile, at: Node, helper: Options["helper"]): Helper | undefined {
  if (helper && !isJavaClass(helper.module)) return importName(file, at, helper.name, helper.module);
  const names = new Set(file.text.match(MAY_SAY_ONLY));
  const name = [...names].find(
    (each) => says(each, "only-element") && !/Or[A-Z]/.test(each) && isHelper(file, each, at),
  );
  return name === undefined ? undefined : { name, edits: [] };
}

function isHelper(file: ScriptFile, name: string, at: Node): boolean {
  const binding = file.scopes.lookUp(name, at);
  const [definition] = binding?.defs ?? [];
  if (definition?.parent?.type === "ImportDeclaration") {
    const calls = binding?.references.map(({ identifier }) => file.callOf(identifier.parent)) ?? [];
    const isOwn = /^(?:[.#~]|@\/)/.test(definition.parent.source.value);
    return isOwn && calls.every((call) => call?.args.length === 1 && call.node.parent?.type !== "AwaitExpression");
  }
  const helper = definition && file.callbackOf(definition.name);
  return (
    helper?.parameters.length === 1 &&
    !contains(helper.node, at) &&
    /\.length\b[^]*\bthrow\b/.test(file.textOf(helper.body))
  );
}
