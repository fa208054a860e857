import { type Formula, partsOf, type Test } from "#analysis/predicates";
import { applyEdits, quote, replace, suggestOnly } from "#rewrite";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import type { Found, Site } from "../predicate.ts";
import { constantOf } from "./language.ts";
import { returnsMatter } from "./returns.ts";

/** `x === "a" || "b"`, `x.id = 1`, `({ id: x.id })`: a value with a fixed truth in the place of a test. */
export function constantOperand(
  file: ScriptFile,
  site: Site<Node>,
  conditions: readonly Formula<Node>[],
): Found | undefined {
  const { call, callback } = site;
  const parts = conditions.flatMap(partsOf);
  for (const junction of parts) {
    if (junction.kind !== "and" && junction.kind !== "or") continue;
    const found = bareConstants(file, junction.parts, junction.kind);
    if (found) return found;
  }
  const only = returnsMatter(file, site) ? callback.result : undefined;
  const operands = parts.flatMap((part) => (part.kind === "or" && part.node === only ? part.parts : []));
  for (const node of [...(only ? [only] : []), ...operands.map((operand) => operand.node)]) {
    const truth = fixedTruthOf(file, node);
    const isSuspect = node === only ? file.expressionOf(node).kind !== "constant" : truth;
    if (truth === undefined || !isSuspect || (node !== only && isThereForEffect(file, operands))) continue;
    const data = { value: quote(file.textOf(node)), outcome: String(truth), method: call.name };
    return { at: node, messageId: "constantValue", data };
  }
  return undefined;
}

/** `log(x) || true` */
function isThereForEffect(file: ScriptFile, operands: readonly Formula<Node>[]): boolean {
  return operands.some(({ node }) => file.effectsOf(node).length > 0);
}

function fixedTruthOf(file: ScriptFile, node: Node): boolean | undefined {
  const expression = file.expressionOf(node);
  const value =
    expression.kind === "assign" && expression.operator === "=" && expression.value
      ? file.expressionOf(expression.value)
      : expression;
  if (value.kind === "constant") return Boolean(value.value);
  return /^(?:Object|Array|ArrowFunction|Function)Expression$/.test(unwrap(node).type) ? true : undefined;
}

function bareConstants(file: ScriptFile, parts: readonly Formula<Node>[], kind: "and" | "or"): Found | undefined {
  for (const [i, part] of parts.entries()) {
    const comparison = file.expressionOf(part.node);
    if (part.kind !== "test" || comparison.kind !== "compare" || !part.operand) continue;
    if (comparison.operator !== (kind === "or" ? "==" : "!=")) continue;
    const following = parts.slice(i + 1);
    const end = following.findIndex((next) => !isLikeConstant(file, part, next.node));
    const bare = end < 0 ? following : following.slice(0, end);
    const compared = part.operand === comparison.left ? comparison.right : comparison.left;
    const edits = bare.map(({ node }) =>
      replace(node, applyEdits(file.text, part.node.range, [replace(compared, file.textOf(node))])),
    );
    if (!bare[0] || !edits[0]) continue;
    return {
      at: bare[0].node,
      messageId: "bareConstant",
      data: { comparison: quote(edits[0].text), constant: quote(file.textOf(bare[0].node)) },
      rewrites: [{ label: "Compare with each value.", edits, caveats: [suggestOnly("Other elements then pass.")] }],
    };
  }
  return undefined;
}

/** Whether the node is a constant of the kind that the test compares with. A flag, such as `DEBUG`, is not. */
function isLikeConstant(file: ScriptFile, { comparison }: Test<Node>, node: Node): boolean {
  const [compared, value] = [comparison?.value, constantOf(file, node)];
  if (!compared || !value) return false;
  if ("owner" in compared || "owner" in value)
    return "owner" in compared && "owner" in value && compared.owner === value.owner;
  if (typeof (value.literal ?? false) === "boolean") return false;
  const isWrittenOut = file.expressionOf(node).kind === "constant";
  return (
    isWrittenOut ||
    (typeof value.literal === typeof compared.literal && file.scopes.variableOf(node)?.kind !== "parameter")
  );
}
