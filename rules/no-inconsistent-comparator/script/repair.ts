import { type Diagnosis, type Dialect, intendedOrderOf, isOperation } from "#analysis/comparators";
import { returnsOf } from "#analysis/flow";
import { contains, lyingIn, numberOf, originOf, span, statementsOf } from "#analysis/syntax";
import {
  binary,
  call,
  type Code,
  type Edit,
  insertAt,
  insertLinesAfter,
  not,
  Precedence,
  primary,
  replace,
  type Rewrite,
  startsLine,
  suggestOnly,
} from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { isNullable, typeOf } from "#script/types";
import { arrow, printerOf, replaceExpression, styleOf } from "#script/write";
import { ORDER_CHANGES, repairOf, threeWay, type Writer } from "../repair.ts";

export function scriptRepairOf(
  file: ScriptFile,
  dialect: Dialect<Node>,
  diagnosis: Diagnosis<Node>,
): Rewrite | undefined {
  const { defect, comparator } = diagnosis;
  if (defect.kind === "random" || defect.kind === "lopsided" || defect.kind === "measure") return undefined;
  if (defect.kind === "breach" && defect.counterexample.law === "result") return addingReturn(file, diagnosis);
  const ignoresSecond = defect.kind === "unread" && defect.position === 1;
  if (ignoresSecond || comparator.callback.parameters.length === 1) return addingParameter(file, diagnosis);
  // A declared result of `boolean` would refuse the number.
  const { node } = comparator.callback;
  if ("returnType" in node && node.returnType && !file.textOf(node.returnType).includes("number")) return undefined;
  return repairOf(writerFor(file, dialect), diagnosis, intendedOrderOf(diagnosis));
}

function writerFor(file: ScriptFile, dialect: Dialect<Node>): Writer<Node> {
  return {
    dialect,
    printer: printerOf(file),
    semicolon: styleOf(file).semicolon,
    replace: (node, code) => replaceWithoutParentheses(file, node, code),
    compare(left, right, { site }, operands) {
      const subtracts = (site && isOperation(site.term, ["-"])) || operands.every((node) => isNumber(file, node));
      if (subtracts) return binary(left, "-", right);
      // Text that is put in one case first is meant to be in the order of the alphabet.
      const isAlphabetical = operands.every((node) => /Case$/.test(file.callOf(originOf(file, node))?.name ?? ""));
      return isAlphabetical ? call(left, "localeCompare", right) : threeWay(left, right);
    },
    compareFlags,
    firstNonZero: (comparisons) => comparisons.reduce((earlier, later) => binary(earlier, "||", later)),
  };
}

/** The `!` makes a boolean of a flag that is only truthy or missing. */
function compareFlags(left: Code, right: Code, areBooleans: boolean): Code {
  const [first, second] = areBooleans ? [left, right] : [not(right), not(left)];
  return binary(primary(`Number(${first.text})`), "-", primary(`Number(${second.text})`));
}

function replaceWithoutParentheses(file: ScriptFile, node: Node, code: Code): Edit {
  const [before, after] = [file.sourceCode.getTokenBefore(node), file.sourceCode.getTokenAfter(node)];
  const needsNone =
    code.precedence > Precedence.choice &&
    /^(?:ArrowFunction|Conditional|Logical)Expression$/.test(node.parent?.type ?? "");
  const isEnclosed = before?.value === "(" && after?.value === ")" && contains(node.parent!, span(before, after));
  return isEnclosed && needsNone ? replace(span(before, after), code.text) : replaceExpression(file, node, code);
}

function isNumber(file: ScriptFile, node: Node): boolean {
  const type = typeOf(file, node);
  const expression = file.expressionOf(node);
  const hasNumberAsDefault =
    "right" in expression && /\?\?|\|\|/.test(file.textOf(node)) && numberOf(file, expression.right) !== undefined;
  return (
    (type.kind === "number" && !isNullable(type)) ||
    expression.kind === "size" ||
    (type.kind === "unknown" && hasNumberAsDefault)
  );
}

function addingReturn(file: ScriptFile, { comparator: { callback } }: Diagnosis<Node>): Rewrite | undefined {
  const last = statementsOf(file, callback.body).at(-1);
  const returns = returnsOf(file, callback);
  if (!last || returns.some(({ value }) => !value)) return undefined;
  if (returns.length === 0) {
    const edits = [insertAt(last.range[0], "return ")];
    return last.type === "ExpressionStatement"
      ? { label: "Return the result.", edits, caveats: [ORDER_CHANGES] }
      : undefined;
  }
  const statement = `return 0${styleOf(file).semicolon}`;
  const separator = /[;}]$/.test(file.textOf(last)) ? " " : "; ";
  const edit = startsLine(file.text, last.range[0])
    ? insertLinesAfter(file.text, last, [statement])
    : insertAt(last.range[1], separator + statement);
  return { label: "Return 0 at the end.", edits: [edit], caveats: [suggestOnly("That path counts as a tie already.")] };
}

/** `(a) => a.age` was meant as a key, and `(a) => (a.active ? -1 : 1)` as a partition. */
function addingParameter(
  file: ScriptFile,
  { comparator: { callback }, result: term }: Diagnosis<Node>,
): Rewrite | undefined {
  const {
    node,
    result,
    parameters: [parameter, second],
  } = callback;
  const variable = parameter?.variable;
  const isInline = node.type === "ArrowFunctionExpression" && node.parent.type === "CallExpression";
  if (!isInline || !result || !parameter || !variable) return undefined;
  const named = second?.variable?.name.replace(/^_.*/, "");
  const name = named || file.scopes.freshName(node, variable.name === "a" ? "b" : "other");
  const printer = printerOf(file);
  const sidesOf = (key: Node): [Code, Code] => [
    printer.code(key),
    printer.replacing(variable.reads, primary(name)).code(key),
  ];
  const partition = partitionOf(file, result);
  if (!partition && (term.kind !== "read" || term.type === "boolean")) return undefined;
  const [left, right] = sidesOf(partition?.test ?? result);
  const byKey = isNumber(file, result) ? binary(left, "-", right) : threeWay(left, right);
  const isBoolean = !!partition && typeOf(file, partition.test).kind === "boolean";
  const [lesser, greater] = partition?.comesFirst ? [right, left] : [left, right];
  const body = partition ? compareFlags(lesser, greater, isBoolean) : byKey;
  const first = file.textOf(parameter.node);
  if (node.returnType && !file.textOf(node.returnType).includes("number")) return undefined;
  const comparator = arrow(file, [first, name + first.slice(variable.name.length)], body);
  const [open, close] = [
    file.sourceCode.getTokenBefore(node),
    file.sourceCode.getTokenAfter(node, ({ value }) => value !== ","),
  ];
  // The line breaks of the old argument would not suit the new one.
  const isAlone = open?.value === "(" && close?.value === ")" && lyingIn(file.comments, span(open, close)).length === 0;
  const edit = isAlone ? replace(span(open, close), `(${comparator.text})`) : replace(node, comparator.text);
  return { label: "Compare both arguments.", edits: [edit], caveats: [ORDER_CHANGES] };
}

function partitionOf(file: ScriptFile, result: Node): { test: Node; comesFirst: boolean } | undefined {
  const expression = file.expressionOf(result);
  if (expression.kind !== "choice") return undefined;
  const [then, otherwise] = [expression.then, expression.otherwise].map((branch) => numberOf(file, branch));
  return then === undefined || otherwise === undefined
    ? undefined
    : { test: expression.test, comesFirst: then < otherwise };
}
