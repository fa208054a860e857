/** What TypeScript works out from the body of a function that declares no return type. */

import { returnsOf } from "#analysis/flow";
import { callOn, contains, Memo, precedes, subtreeOf } from "#analysis/syntax";
import { classesOf, type FunctionNode, isFunction, keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { functionNamedBy } from "./callbacks.ts";
import { checkedBodyOf } from "./checker.ts";
import { annotationOf } from "./exact-types.ts";
import { typeOf } from "./type-of.ts";

/** Whether a function's return type would depend on itself, if the `moved` nodes were part of the value that `at` gives. */
export function makesResultCircular(file: ScriptFile, moved: readonly Node[], at: Node): boolean {
  const home = file.functionOf(at);
  if (!infersResult(file, home) || file.hasImplicitAny || !leadsToResult(file, at, home)) return false;
  if (moved.some((node) => callsBackFromElsewhere(file, node, home))) return true;
  const calledBy = (nodes: Iterable<Node>): FunctionNode[] =>
    [...nodes].flatMap((node) => functionsRunBy(file, node, home)).filter((target) => infersResult(file, target));
  const reached = new Set(calledBy(moved));
  for (const target of reached) {
    if (target === home) return true;
    if (returnsOf(file, { node: target, body: target.body }).some(({ value }) => value))
      for (const next of calledBy(subtreeOf(file, target.body))) reached.add(next);
  }
  return false;
}

/** An imported function whose body names this one. */
function callsBackFromElsewhere(file: ScriptFile, node: Node, home: FunctionNode): boolean {
  const name = home.id?.name ?? file.variableInitializedBy(home)?.name;
  if (!name || !file.scopes.variableOf(node)?.declarator.type.startsWith("Import")) return false;
  return !!checkedBodyOf(file, node)
    ?.split(/[^\w$]+/)
    .includes(name);
}

/** Whether a function would become a type guard for its parameter, if `at` gave a test that narrows that. */
export function mayBecomeGuardOf(file: ScriptFile, parameter: Node, at: Node): boolean {
  const home = file.functionOf(at);
  const variable = file.scopes.variableOf(unwrap(parameter));
  if (!infersResult(file, home) || variable?.kind !== "parameter" || file.functionOf(variable.declarator) !== home)
    return false;
  const [last, ...others] = returnsOf(file, { node: home, body: home.body }).filter(
    ({ node }) => node === at || !contains(at, node),
  );
  if (!last?.value || others.length > 0) return false;
  return contains(last.value, at) || /^(?:constant|variable|not)$/.test(file.expressionOf(last.value).kind);
}

function infersResult(file: ScriptFile, node: Node | null | undefined): node is FunctionNode {
  return file.isTypeScript && !!node && isFunction(node) && !node.returnType;
}

const returned = new Memo<readonly Node[]>();

/** Whether a statement returns a value, or gives a local the type that it has afterwards. */
function leadsToResult(file: ScriptFile, at: Node, home: FunctionNode): boolean {
  const values = returned.of(home, "values", () =>
    returnsOf(file, { node: home, body: home.body }).flatMap(({ value }) => value ?? []),
  );
  if (values.some((value) => contains(value, at))) return false;
  if (values.some((value) => contains(at, value))) return true;
  return [...subtreeOf(file, at)].some((node) => {
    const variable = file.scopes.variableOf(node);
    if (!variable?.statement || !contains(home, variable.statement)) return false;
    // A declared union, such as `boolean`, is still narrowed to the value that is assigned.
    const isSet =
      variable.writes.includes(node) ||
      (file.library.is(callOn(file, node), "appends") && !annotationOf(variable.declarator));
    return isSet && variable.reads.some((read) => precedes(at, read));
  });
}

/** Where the file does not show whose member it is, it may be any of that name. */
function functionsRunBy(file: ScriptFile, node: Node, home: FunctionNode): (Node | null | undefined)[] {
  if (node.type !== "MemberExpression") return file.scopes.isName(node) ? [functionNamedBy(file, node)] : [];
  const [owner, name] = [typeOf(file, node.object, "syntax"), keyOf(node)];
  if (name === undefined) return [];
  if (owner.definitionOf) return [functionNamedBy(file, node) ?? owner.getterOf?.(name)];
  if (owner.kind !== "object" && (owner.kind !== "unknown" || owner.written)) return [];
  return [home.parent, ...classesOf(file).flatMap(({ body }) => body.body)].map((member) =>
    "key" in member && "value" in member && keyOf(member) === name ? member.value : undefined,
  );
}
