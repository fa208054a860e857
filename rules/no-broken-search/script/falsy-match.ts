import { factsFrom } from "#analysis/flow";
import {
  type Call,
  compares,
  type Constant,
  isConstant,
  originOf,
  subtreeOf,
  userOf,
  usesOfValue,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { binary, call, not, primary, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { stepsOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { type TruthTest, truthTestOf } from "./truth.ts";

type Falsy = 0 | "" | false | null | undefined;

/** `if (counts.find((count) => count === 0))` */
export function* falsyMatch(file: ScriptFile, search: Call<Node>): Generator<Finding<MessageId>> {
  const uses = usesOfValue(file, search.node);
  const use = uses.find((each) => truthTestOf(file, each) ?? fallbackOf(file, each));
  const found = use && falsyMatchOf(file, search);
  if (!use || !found) return;
  // `found || found === 0`
  if (uses.some((other) => comparesWithFalsy(file, other))) return;
  const [test, fallback] = [truthTestOf(file, use), fallbackOf(file, use)];
  const isNullish = (found.value ?? null) === null;
  if (!test && (isNullish || isConstant(file, fallback?.right, found.value))) return;
  const remedy = !test ? "??" : use === search.node || isNullish ? "some()" : "!== undefined";
  yield {
    at: use,
    messageId: "falsyMatch",
    data: { remedy, method: search.name, value: found.value === "" ? '""' : String(found.value) },
    rewrites: [test ? testing(file, search, use, test, isNullish) : fallback && defaulting(file, fallback)],
  };
}

function fallbackOf(file: ScriptFile, value: Node): (Node & { left: Node; right: Node }) | undefined {
  const user = userOf(file, value);
  return user?.type === "LogicalExpression" && user.operator === "||" && file.unwrap(user.left) === value
    ? user
    : undefined;
}

function comparesWithFalsy(file: ScriptFile, value: Node): boolean {
  const test = file.expressionOf(userOf(file, value) ?? value);
  return test.kind === "compare" && [0, "", null, undefined].some((falsy) => isConstant(file, test.right, falsy));
}

/** The falsy element that the search is shown to accept. */
function falsyMatchOf(file: ScriptFile, { receiver, args: [predicate] }: Call<Node>): { value: Falsy } | undefined {
  const { result, parameters = [] } = (predicate && file.callbackOf(predicate)) ?? {};
  const element = parameters[0]?.variable;
  if (!receiver || !result || !element || element.writes.length > 0 || !mayBeArray(file, receiver)) return undefined;
  const list = originOf(file, receiver);
  if (file.callOf(list)?.name === "filter") return undefined;
  const listed =
    list.type === "ArrayExpression" &&
    list.elements.length > 0 &&
    list.elements.every((each) => each && file.expressionOf(each).kind === "constant")
      ? list.elements
      : undefined;
  const { kind } = typeOf(file, receiver).element();
  for (const value of candidatesFor(file, kind, result, element)) {
    if (listed && !listed.some((each) => isConstant(file, each ?? undefined, value))) continue;
    const mayBeSought =
      (!!listed || (value === 0 && kind === "number")) && seeksOpenValue(file, receiver, result, element);
    // `port < 1024` and `name.length <= 80` let a falsy value pass, but do not show that there is one.
    const isWideBound =
      /<=?\s*(?:[6-9]|\d\d)/.test(file.textOf(result)) && (value === "" || says(file.textOf(receiver), "never-zero"));
    if (isWideBound) continue;
    if (mayBeSought || valueWith(file, result, element, value)?.value) return { value };
  }
  return undefined;
}

/** The falsy values of the elements' type, and those that the predicate shows them to have. */
function candidatesFor(file: ScriptFile, kind: string, result: Node, element: Variable<Node>): Falsy[] {
  const shown = [...subtreeOf(file, result)].flatMap((part): Falsy[] => {
    const expression = file.expressionOf(part);
    if (!("left" in expression) || !("operator" in expression) || variableOf(file, expression.left) !== element)
      return [];
    const other = file.expressionOf(expression.right);
    if (other.kind !== "constant" || expression.operator === "!=") return [];
    return typeof other.value === "number" ? [0] : other.value ? [] : [other.value as Falsy];
  });
  const isNegation = factsFrom(file, result, true).some(
    ({ test, holds }) => !holds && variableOf(file, test) === element,
  );
  const typed =
    kind === "number"
      ? [0 as const]
      : kind === "string"
        ? ["" as const]
        : kind === "boolean" || isNegation
          ? [false as const]
          : [];
  return [...typed, ...shown];
}

/** `each === position`, where nothing says that the numbers start above 0. */
function seeksOpenValue(file: ScriptFile, list: Node, result: Node, element: Variable<Node>): boolean {
  const test = file.expressionOf(result);
  if (test.kind !== "compare" || test.operator !== "==") return false;
  const [sought, other] = [test.left, test.right].filter((side) => variableOf(file, side) !== element);
  if (!sought || other || file.expressionOf(originOf(file, sought)).kind === "constant") return false;
  const isWrittenOut = originOf(file, list).type === "ArrayExpression" && file.textOf(originOf(file, list)) !== "[]";
  return isWrittenOut || !says(`${file.textOf(list)} ${file.textOf(result)}`, "never-zero");
}

const DEEPEST_PREDICATE = 12;

/** What a predicate gives for one element, where constants decide that. */
function valueWith(
  file: ScriptFile,
  node: Node,
  element: Variable<Node>,
  value: Falsy,
  depth = 0,
): { value: Constant } | undefined {
  if (depth > DEEPEST_PREDICATE) return undefined;
  const of = (part: Node): { value: Constant } | undefined => valueWith(file, part, element, value, depth + 1);
  const expression = file.expressionOf(node);
  switch (expression.kind) {
    case "constant":
      return expression;
    case "variable":
      return expression.variable === element ? { value } : undefined;
    case "size":
      return of(expression.of)?.value === "" ? { value: 0 } : undefined;
    case "not": {
      const operand = of(expression.operand);
      return operand && { value: !operand.value };
    }
    case "and":
    case "or": {
      const [left, right] = [of(expression.left), of(expression.right)];
      if (!left) return expression.kind === "or" && right?.value ? right : undefined;
      return !!left.value === (expression.kind === "or") ? left : right;
    }
    case "binary":
      return /^[%*&]$/.test(expression.operator) && of(expression.left)?.value === 0 ? { value: 0 } : undefined;
    case "compare": {
      const [left, right, { operator }] = [of(expression.left), of(expression.right), expression];
      if (!left || !right) return undefined;
      if (typeof left.value === "number" && typeof right.value === "number")
        return { value: compares(left.value, operator, right.value) };
      // That a value differs from some word says nothing of whether it can be empty.
      return operator === "==" ? { value: left.value === right.value } : undefined;
    }
    default: {
      const { name = "", receiver } = file.callOf(node) ?? {};
      return receiver && says(name, "normalizes-text") && of(receiver)?.value === "" ? { value: "" } : undefined;
    }
  }
}

function testing(
  file: ScriptFile,
  search: Call<Node>,
  use: Node,
  { node, isNegated }: TruthTest,
  isNullish: boolean,
): Rewrite | undefined {
  const steps = stepsOf(file);
  if (use !== search.node) {
    const operator = isNegated ? "===" : "!==";
    const edits = [steps.put(node, binary(steps.printer.code(use), operator, primary("undefined")))];
    return isNullish ? undefined : { label: `Use \`${operator} undefined\`.`, edits, caveats: [] };
  }
  if (isOptionalChain(search.node)) return undefined;
  const some = call(steps.printer.code(search.receiver!), "some", ...search.args.map((arg) => steps.printer.code(arg)));
  return { label: "Use `some()`.", edits: [steps.put(node, isNegated ? not(some) : some)], caveats: [] };
}

function defaulting(file: ScriptFile, choice: Node & { left: Node; right: Node }): Rewrite | undefined {
  if ((file.target < 2020 && !file.isTypeScript) || choice.parent?.type === "LogicalExpression") return undefined;
  const steps = stepsOf(file);
  const edits = [steps.put(choice, binary(steps.printer.code(choice.left), "??", steps.printer.code(choice.right)))];
  return { label: "Use `??`.", edits, caveats: [] };
}
