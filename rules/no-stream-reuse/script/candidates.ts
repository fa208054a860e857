import { scriptLibrary } from "#script/library";
import type { TSESLint } from "@typescript-eslint/utils";
import type { Variable } from "#analysis/syntax";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";

type Binding = TSESLint.Scope.Variable;

const MAKES_ITERATOR = /\.(?:values|keys|entries)\(\)|matchAll|[iI]terator/;
const DECLARES_ITERATOR = /Iterator|Generator|\byield\b/;

const MAY_WALK = /^(?:SpreadElement|ForOfStatement|YieldExpression|VariableDeclarator|NewExpression|CallExpression)$/;

/** The variables that may be given an iterator, and that stand where one is walked. */
export function* walkedVariablesOf(file: ScriptFile, hasChecker: boolean): Generator<Variable<Node>> {
  const mayBeAny = hasChecker || DECLARES_ITERATOR.test(file.text);
  if (!mayBeAny && !MAKES_ITERATOR.test(file.text)) return;
  const names = new Set<string>();
  for (const scope of file.sourceCode.scopeManager?.scopes ?? []) {
    for (const binding of scope.variables) {
      const [definition] = binding.defs;
      if (!definition || !mayHoldIterator(definition) || !binding.references.some(mayWalk)) continue;
      if (!hasChecker && !mayShowIterator(file, binding, names, mayBeAny)) continue;
      names.add(binding.name);
      const variable = file.scopes.variableOf(definition.name);
      if (variable) yield variable;
    }
  }
}

function mayHoldIterator(definition: Binding["defs"][number]): boolean {
  if (definition.type === "Parameter") return true;
  if (definition.type !== "Variable") return false;
  const { init } = definition.node;
  return !init || /^(?:Call|Conditional)Expression$/.test(unwrap(init).type);
}

function mayWalk({ identifier }: TSESLint.Scope.Reference): boolean {
  const { parent } = identifier;
  if (parent.type === "MemberExpression") {
    return parent.property.type === "Identifier" && scriptLibrary.is(parent.property.name, "lazy", "consumes");
  }
  return parent.type === "VariableDeclarator" ? parent.init === identifier : MAY_WALK.test(parent.type);
}

/** A test of the text, before types are worked out. `earlier` are the candidates that a helper may be called on. */
function mayShowIterator(
  file: ScriptFile,
  { identifiers: [name], references }: Binding,
  earlier: ReadonlySet<string>,
  fileDeclaresIterator: boolean,
): boolean {
  if (fileDeclaresIterator && (!file.isTypeScript || (name && DECLARES_ITERATOR.test(file.textOf(name))))) return true;
  return references.some(({ writeExpr }) => {
    const value = writeExpr ? file.textOf(writeExpr) : "";
    const callsOwn = fileDeclaresIterator && /^(?:this\.)?[\w$#]+[(<]|\?/.test(value);
    return callsOwn || MAKES_ITERATOR.test(value) || earlier.has(/^[\w$]*/.exec(value)?.[0] ?? "");
  });
}
