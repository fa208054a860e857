import { type Call, originOf } from "#analysis/syntax";
import { type Edit, replace } from "#rewrite";
import { functionNameOf, lookupsOf } from "#script/idioms";
import { exportNamedBy, isFunction, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { mayBeGuard } from "#script/types";
import { importName } from "#script/write";
import type { ReactiveMatch } from "../reactive-match.ts";

/** These end when their source does, and keep its order. */
const PLAIN_OPERATOR = /^(?:filter|map|tap)$/;

interface Operator extends Call<Node> {
  readonly module: string;
}

/** `from(array).pipe(first(p))` and `from(array).pipe(filter(p), first())` in RxJS. */
export function* reactiveMatchesOf(file: ScriptFile): Generator<ReactiveMatch<Node>> {
  if (!file.text.includes("rxjs")) return;
  for (const { node, receiver, args } of file.calls("pipe")) {
    const operators = args.map((argument) => operatorOf(file, argument));
    const index = operators.findIndex((operator) => !PLAIN_OPERATOR.test(operator?.name ?? ""));
    const first = operators[index];
    // A second argument is a fallback.
    const source = first?.name === "first" && first.args.length < 2 && receiver && arrayEmittedBy(file, receiver);
    if (!first || !source) continue;
    const filters = operators.slice(0, index).filter((operator) => operator?.name === "filter");
    const tests = [...filters, first].flatMap((operator) => operator?.args[0] ?? []);
    if (tests.length === 0) continue;
    const owner = file.functionOf(node);
    yield {
      at: first.node,
      source,
      steps: [],
      lookups: lookupsOf(file, tests),
      owner: owner && isFunction(owner) ? functionNameOf(file, owner) : "",
      single: "single",
      edits: asSingle(file, first),
    };
  }
}

/** A call of one of RxJS's functions, under the name that RxJS gives it. */
function operatorOf(file: ScriptFile, expression: Node): Operator | undefined {
  const [node, call] = [unwrap(expression), file.callOf(expression)];
  const { module = "", name } = (node.type === "CallExpression" && exportNamedBy(file, node.callee)) || {};
  return call && name && /^rxjs(?:\/operators)?$/.test(module) ? { ...call, name, module } : undefined;
}

function arrayEmittedBy(file: ScriptFile, observable: Node): Node | undefined {
  const { name, args: [first] = [] } = operatorOf(file, originOf(file, observable)) ?? {};
  if (name === "of") return first?.type === "SpreadElement" ? first.argument : undefined;
  return name === "from" && first && file.isArray(first) ? first : undefined;
}

/** None where the call narrows the element's type, which `single` cannot. */
function asSingle(file: ScriptFile, { node, receiver, nameRange, args, module }: Operator): Edit[] | undefined {
  const isTyped = node.type === "CallExpression" && !!node.typeArguments;
  if (isTyped || (file.isTypeScript && args.some((test) => mayBeGuard(file, test)))) return undefined;
  const { name, edits } = receiver ? { name: "single", edits: [] } : importName(file, node, "single", module);
  return [...edits, replace({ range: nameRange }, name)];
}
