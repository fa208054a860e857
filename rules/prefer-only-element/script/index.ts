import type { Context, Finding } from "#rule";
import { functionNameOf, searchesOf } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { blindHelper } from "../blind-helper.ts";
import { lookupLoop } from "../lookup-loop.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { reactiveFinding } from "../reactive-match.ts";
import { MAY_SAY_ONLY } from "../wakers.ts";
import { deadDuplicateCheck } from "./dead-duplicate-check.ts";
import { firstMatch } from "./first-match.ts";
import { reactiveMatchesOf } from "./reactive-match.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const lookups = file.calls("find", "filter").flatMap((search) => [...firstMatch(file, search, options)]);
  for (const search of file.text.includes("throw") ? searchesOf(file) : []) {
    const owner = file.functionOf(search.walk.node);
    lookups.push(...lookupLoop(file, search, owner && isFunction(owner) ? functionNameOf(file, owner) : "", options));
  }
  for (const match of reactiveMatchesOf(file)) lookups.push(...reactiveFinding(file, match, options));
  yield* lookups;
  for (const name of file.nodesAt(MAY_SAY_ONLY, "Identifier")) {
    const helper = functionDeclaredAs(name);
    yield* blindHelper(file, name, helper && file.callbackOf(helper), lookups);
  }
  for (const cut of file.calls("slice", "take")) yield* deadDuplicateCheck(file, cut);
}

function functionDeclaredAs(name: Node): Node | undefined {
  const { parent } = name;
  if (parent?.type === "FunctionDeclaration") return parent.id === name ? parent : undefined;
  const value =
    parent?.type === "VariableDeclarator"
      ? parent.init
      : parent && "key" in parent && "value" in parent && parent.value;
  return value && isFunction(value) ? value : undefined;
}
