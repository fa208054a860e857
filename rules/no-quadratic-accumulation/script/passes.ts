/** What a script shows of how many passes a loop makes. */

import { isBrief, type Repetition, repetitionsAround } from "#analysis/loops";
import { originOf, precedes, type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import type { GrowthLanguage } from "../growth.ts";

/** A turn in degrees. */
const LARGEST_FIXED_BOUND = 360;

/** Whether each loop around a step counts between small constants, as in `for (let a = 0; a < Math.PI; a += 0.1)`. */
export function hasFixedPasses(file: ScriptFile, language: GrowthLanguage<Node>, step: Node): boolean {
  function isFixed(expression: Node | null, counters: readonly Variable<Node>[]): boolean {
    if (!expression) return false;
    const node = originOf(file, expression);
    if (!precedes(node, expression) && node !== unwrap(expression)) return false;
    if (node.type === "Literal") return typeof node.value === "number" && node.value <= LARGEST_FIXED_BOUND;
    if (node.type === "MemberExpression") return file.scopes.isGlobal(node.object, "Math");
    if (node.type === "Identifier") return counters.some((counter) => counter === variableOf(file, node));
    const isArithmetic =
      /^(?:Unary|Update|Assignment|Binary)Expression$/.test(node.type) && !/\*\*|<</.test(file.textOf(node));
    return isArithmetic && file.childrenOf(node).every((part) => isFixed(part, counters));
  }

  return [...repetitionsAround(language, step)].every((repetition) => {
    const loop = file.statementOf(repetition.scope);
    if (loop.kind !== "for" || loop.updates.length === 0) return isBrief(language, repetition);
    const parts = [...loop.declared.map(({ initializer }) => initializer), loop.test, ...loop.updates];
    return parts.every((part) => isFixed(part ?? null, loop.declared));
  });
}

/** Whether it walks what comes in thousands. Where each pass waits for something, that wait dwarfs a copy. */
export function mayBeLong(file: ScriptFile, { scope, source }: Pick<Repetition<Node>, "scope" | "source">): boolean {
  if (!source || /\bawait\b/.test(file.textOf(scope))) return false;
  return [source, originOf(file, source)].some((list) =>
    says(/(\w+)(?:\(\))?$/.exec(file.textOf(list))?.[1], "thousands"),
  );
}
