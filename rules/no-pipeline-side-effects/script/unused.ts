import type { Call } from "#analysis/syntax";
import { type Node, type ScriptFile, withWrappers } from "#script/syntax";

/** `void xs.map(…)` is left alone: it says that the result is not wanted. */
export function isUnused(file: ScriptFile, call: Call<Node>): boolean {
  for (let value = withWrappers(call.node); ;) {
    const { parent } = value;
    switch (parent?.type) {
      case "ExpressionStatement":
        return true;
      case "ArrowFunctionExpression":
        return file.callOf(parent.parent)?.name === "forEach" && parent.body === value;
      case "LogicalExpression":
      case "ConditionalExpression":
        if (value.range[0] === parent.range[0] || ("test" in parent && parent.test === value)) return false;
        break;
      case "AwaitExpression":
        break;
      default:
        return false;
    }
    value = withWrappers(parent);
  }
}
