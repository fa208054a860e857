/** What a guard tells TypeScript, and a `filter` may not pass on. */

import { factsFrom } from "#analysis/flow";
import { expressionsOf, isElementOf, type Level, type Stage } from "#analysis/loops";
import { contains, precedes, subtreeOf, variableOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { hasElementType, isPrimitive, narrowingOf, typeOf } from "#script/types";

/** Whether the filter is one test of its parameter, from which TypeScript infers a type predicate. */
export function isInferredPredicate(
  file: ScriptFile,
  level: Level<Node>,
  stage: Stage<Node>,
  narrowed: readonly Narrowed[],
): boolean {
  const facts = stage.kind === "filter" ? stage.guards.flatMap(({ test, holds }) => factsFrom(file, test, holds)) : [];
  const [fact, ...others] = facts;
  if (!fact || others.length > 0 || stage.parts.length > 1) return false;
  const isInput = (node: Node | undefined): boolean =>
    !!node && (stage.input ? variableOf(file, node) === stage.input : isElementOf(file, level.walk, node));
  return isInput(subjectOf(file, fact.test)) && narrowed.every(({ node }) => isInput(node));
}

/** `x` in `x !== null`, `typeof x === "string"`, `x instanceof C` and `isC(x)`. */
function subjectOf(file: ScriptFile, test: Node): Node | undefined {
  if (test.type === "CallExpression") return test.arguments.length === 1 ? test.arguments[0] : undefined;
  if (test.type !== "BinaryExpression") return undefined;
  const { left, operator, right } = test;
  if (operator === "instanceof") return left;
  if (left.type === "UnaryExpression") return left.operator === "typeof" ? left.argument : undefined;
  return /^(?:null|undefined)$/.test(file.textOf(right)) ? left : undefined;
}

interface Narrowed {
  readonly node: Node;
  readonly isSure: boolean;
}

/** The names and properties after a filter that may owe their type to it. `element` is the type that the list takes. */
export function narrowedAfter(
  file: ScriptFile,
  level: Level<Node>,
  stage: Stage<Node>,
  element: string | undefined,
): Narrowed[] {
  const last = stage.kind === "filter" && file.isTypeScript ? stage.guards.at(-1)?.test : undefined;
  if (!last) return [];
  const { walk, yields } = level;
  const fitsAnyway = (node: Node): boolean =>
    isElementOf(file, walk, node) &&
    ((yields.kind === "one" && yields.value === node && !!element && hasElementType(file, walk.source, element)) ||
      (walk.elementReads.includes(node) &&
        isPrimitive(typeOf(file, node)) &&
        !typeOf(file, walk.source).element().isUnion));
  return expressionsOf(level)
    .filter((part) => precedes(last, part))
    .flatMap((part) => [...subtreeOf(file, part)])
    .flatMap((node) => {
      const narrowing = narrowingOf(file, node, (cause) => stage.parts.some((part) => contains(part, cause)));
      return narrowing && !fitsAnyway(node) ? [{ node, isSure: narrowing === "sure" }] : [];
    });
}
