/** What a guard tells TypeScript, and a `filter` may not pass on. */

import { factsFrom } from "#analysis/flow";
import { expressionsOf, isElementOf, type Level, type Stage } from "#analysis/loops";
import { contains, precedes, rootOf, subtreeOf, variableOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { narrowingOf } from "#script/types";

export function narrowsLaterStage(file: ScriptFile, level: Level<Node>, stage: Stage<Node>): boolean {
  return narrowedAfter(file, level, stage).length > 0;
}

/** Whether the filter is one test of its parameter, from which TypeScript infers a type predicate. */
export function isInferredPredicate(file: ScriptFile, level: Level<Node>, stage: Stage<Node>): boolean {
  const facts = stage.kind === "filter" ? stage.guards.flatMap(({ test, holds }) => factsFrom(file, test, holds)) : [];
  const [fact, ...others] = facts;
  if (!fact || others.length > 0 || stage.parts.length > 1) return false;
  const isInput = (node: Node | undefined): boolean =>
    !!node && (stage.input ? variableOf(file, node) === stage.input : isElementOf(file, level.walk, node));
  return isInput(subjectOf(file, fact.test)) && narrowedAfter(file, level, stage).every(isInput);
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

/** The names and properties after a filter that may owe their type to it. */
function narrowedAfter(file: ScriptFile, level: Level<Node>, stage: Stage<Node>): Node[] {
  const last = stage.kind === "filter" && file.isTypeScript ? stage.guards.at(-1)?.test : undefined;
  if (!last) return [];
  const tested = stage.parts.flatMap((part) => [...subtreeOf(file, part)].filter(isReference));
  // A test that a local holds narrows too, in a way that only the checker shows.
  const isAliased = stage.parts.some((part) => /[=!]=|\binstanceof\b/.test(file.textOf(part)) && isLocalValue(part));
  return expressionsOf(level)
    .filter((part) => precedes(last, part))
    .flatMap((part) =>
      [...subtreeOf(file, part)].filter(isReference).filter((node) => {
        const root = rootOf(file, node);
        const isTested = tested.some((other) => file.same(other, node));
        const isSibling = !level.walk.element && !!root && contains(level.walk.binding ?? last, root.declarator);
        return (isTested && isAliased) || ((isTested || isSibling) && !!narrowingOf(file, node, part));
      }),
    );
}

function isLocalValue(node: Node): boolean {
  return node.parent?.type === "VariableDeclarator";
}

function isReference(node: Node): boolean {
  if (node.type !== "Identifier") return node.type === "MemberExpression";
  const { parent } = node;

  if (parent.type === "MemberExpression") return parent.object === node || parent.computed;
  return parent.type !== "Property" || parent.value === node || parent.computed;
}
