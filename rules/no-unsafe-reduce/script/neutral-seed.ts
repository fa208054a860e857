import { type Callback, lyingIn, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isStaticCall, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { typeOf } from "#script/types";
import { stringLiteral } from "#script/write";

/** The initial value that leaves a fold's result as it is, where the reducer shows one. */
export function neutralSeedOf(file: ScriptFile, reducer: Callback<Node>, list: Node): string | undefined {
  const accumulator = reducer.parameters[0]?.variable;
  const result = reducer.result && unwrap(reducer.result);
  if (!result || !accumulator || lyingIn(accumulator.reads, result).length !== 1) return undefined;
  // The seed would need the same assertion.
  if (result !== reducer.result && /^TS(?:As|TypeAssertion)/.test(reducer.result?.type ?? "")) return undefined;
  const operands = operandsOf(file, result);
  const [other, ...more] = operands.filter((operand) => variableOf(file, operand) !== accumulator);
  if (!other || operands.length !== 2 || more.length > 0) return undefined;
  const isElement = variableOf(file, other) === reducer.parameters[1]?.variable;
  const { kind } = isElement ? typeOf(file, list).element() : typeOf(file, other);
  const mayBeNumber = kind === "number" || kind === "unknown";

  const call = file.callOf(result);
  if (call && isStaticCall(file, call, "Math", "max")) return "-Infinity";
  if (call && isStaticCall(file, call, "Math", "min")) return "Infinity";
  if (call?.name === "concat" || result.type === "ArrayExpression") {
    if (kind === "string" && call) return stringLiteral(file, "");
    return kind === "array" || (kind === "unknown" && (isElement || !file.isTypeScript)) ? "[]" : undefined;
  }
  if (result.type === "ObjectExpression") return file.isTypeScript ? undefined : "{}";
  switch ("operator" in result && result.operator) {
    case "+":
    case "+=":
      if (kind === "string") return stringLiteral(file, "");
      if (kind === "bigint") return "0n";
      return kind === "number" || (mayBeNumber && (!file.isTypeScript || says(accumulator.name, "sum")))
        ? "0"
        : undefined;
    case "*":
    case "*=":
      return kind === "bigint" ? "1n" : "1";
    case "|":
    case "^":
      return mayBeNumber ? "0" : undefined;
    case "&&":
    case "||":
      return kind === "boolean" && "operator" in result ? String(result.operator === "&&") : undefined;
    default:
      return undefined;
  }
}

/** What the expression joins: two sides, the arguments of a call, or the parts that a literal spreads. */
function operandsOf(file: ScriptFile, node: Node): readonly Node[] {
  if ("left" in node && "right" in node) return [node.left, node.right];
  const call = file.callOf(node);
  if (call) return call.name === "concat" && call.receiver ? [call.receiver, ...call.args] : call.args;
  if (node.type !== "ArrayExpression" && node.type !== "ObjectExpression") return [];
  const parts = node.type === "ArrayExpression" ? node.elements : node.properties;
  const spread = parts.flatMap((part) => (part?.type === "SpreadElement" ? [part.argument] : []));
  return spread.length === parts.length ? spread : [];
}
