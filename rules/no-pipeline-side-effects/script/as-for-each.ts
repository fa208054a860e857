import { returnsOf } from "#analysis/flow";
import { type Call, statementsOf, variableOf } from "#analysis/syntax";
import { type Caveat, type Caveats, removeStatement, replace, reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";

export function asForEach(
  file: ScriptFile,
  { node, nameRange, args: [argument] }: Call<Node>,
  caveats: Caveats,
): Rewrite {
  const result = argument && needlessResultOf(file, argument);
  const edits = [replace({ range: nameRange }, "forEach"), ...(result ? [removeStatement(file.text, result)] : [])];
  return { label: "Use `forEach()`.", edits, caveats: [...caveats, unlessStatement(node)] };
}

/** Only a whole statement is sure to ask nothing of the value or its type. */
function unlessStatement(call: Node): Caveat | false {
  let outer = call.parent;
  if (outer?.type === "ChainExpression") outer = outer.parent;
  if (outer?.type === "ExpressionStatement") return false;
  while (outer && /^(?:Logical|Conditional|Await|Chain)Expression$/.test(outer.type)) outer = outer.parent;
  const isDropped = outer?.type === "ExpressionStatement" || (!!outer && isFunction(outer) && !outer.returnType);
  return isDropped
    ? suggestOnly("The call then gives `undefined`.")
    : reportOnly("The code around it asks for the type of its result.");
}

/** The `return item;` that a callback ends in only because `map` asks for a value. */
function needlessResultOf(file: ScriptFile, argument: Node): Node | undefined {
  if (!isFunction(argument) || argument.returnType) return undefined;
  const [only, ...others] = returnsOf(file, { node: argument, body: argument.body });
  const [first, last] = [0, -1].map((index) => statementsOf(file, argument.body).at(index));
  if (!only?.value || others.length > 0 || only.node !== last || first === last) return undefined;
  const isUsedElsewhere = variableOf(file, only.value)?.reads.length !== 1;
  return isUsedElsewhere && /^(?:variable|constant)$/.test(file.expressionOf(only.value).kind) ? last : undefined;
}
