import type { Rule } from "eslint";
import { INDEXED_TYPES, type Node, type ScriptFile } from "#script/syntax";
import type { Settings } from "../../settings.ts";
import { ParsedScriptFile } from "./parsed-file.ts";

/** Keyed on the tree, since oxlint keeps one context for all files. */
const filesBeingVisited = new WeakMap<object, ScriptFile>();

/** Listeners that run a check on the whole file. The first rule's also fill the index that all rules share. */
export function visitScript(
  context: Rule.RuleContext,
  settings: Settings,
  check: (file: ScriptFile) => void,
): Rule.RuleListener {
  const { ast } = context.sourceCode;
  const shared = filesBeingVisited.get(ast);
  const file = shared ?? new ParsedScriptFile(context, settings);
  const finish = (): void => {
    filesBeingVisited.delete(ast);
    check(file);
  };
  if (shared) return { "Program:exit": finish };
  filesBeingVisited.set(ast, file);
  const index = (node: Node): void => file.index(node);
  const listeners: Record<string, (node: never) => void> = { "Program:exit": finish };
  for (const type of INDEXED_TYPES) listeners[type] = index;
  return listeners as Rule.RuleListener;
}
