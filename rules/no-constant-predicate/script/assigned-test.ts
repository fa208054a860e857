import type { Formula } from "#analysis/predicates";
import { contains, rootOf, subtreeOf, variableOf } from "#analysis/syntax";
import { binary, quote } from "#rewrite";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { stepsOf } from "#script/write";
import type { Found, Site } from "../predicate.ts";
import { returnsMatter } from "./returns.ts";

/** `users.find((user) => user.id = id)`: each element is given one value, which is then the answer for all. */
export function assignedTest(
  file: ScriptFile,
  site: Site<Node>,
  conditions: readonly Formula<Node>[],
): Found | undefined {
  const { call, callback } = site;
  const [element] = callback.parameters;
  if (!element || !returnsMatter(file, site)) return undefined;
  for (const { node } of conditions) {
    const test = unwrap(node);
    if (test.type !== "AssignmentExpression" || test.operator !== "=") continue;
    const { left, right } = test;
    const root = rootOf(file, left);
    const mayVary = [...subtreeOf(file, right)].some((part) => {
      const variable = variableOf(file, part);
      return !!variable && contains(callback.node, variable.declarator);
    });
    if (!root || !contains(element.node, root.declarator) || mayVary || file.effectsOf(right).length > 0) continue;
    const steps = stepsOf(file);
    const edits = [steps.put(test, binary(steps.printer.code(left), "===", steps.printer.code(right)))];
    return {
      at: test,
      messageId: "assignment",
      data: { target: quote(file.textOf(left)), value: quote(file.textOf(right)), method: call.name },
      rewrites: [{ label: "Compare with `===`.", edits, caveats: [] }],
    };
  }
  return undefined;
}
