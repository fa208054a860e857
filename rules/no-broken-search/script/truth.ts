/** Where a script takes a value for true or false. */

import { type Call, callGiven, userOf } from "#analysis/syntax";
import { isFunction, isTested, type Node, type ScriptFile, withWrappers } from "#script/syntax";

export interface TruthTest {
  /** The value with the `!`s before it. */
  readonly node: Node;
  readonly isNegated: boolean;
}

export function truthTestOf(file: ScriptFile, value: Node): TruthTest | undefined {
  let [node, isNegated] = [withWrappers(value), false];
  while (node.parent?.type === "UnaryExpression" && node.parent.operator === "!")
    [node, isNegated] = [withWrappers(node.parent), !isNegated];
  const conversion = callGiven(file, node);
  if (conversion?.name === "Boolean" && !conversion.receiver) return { node: conversion.node, isNegated };
  let whole = node;
  while (whole.parent?.type === "LogicalExpression" && whole.parent.operator !== "??") {
    if (whole.parent.operator === "&&" && whole.parent.left === node) return { node, isNegated };
    whole = withWrappers(whole.parent);
  }
  const caller = callerOfResult(file, whole);
  return isTested(value) || file.library.is(caller, "tests") ? { node, isNegated } : undefined;
}

/** The call whose callback, written in place, returns the value. */
function callerOfResult(file: ScriptFile, value: Node): Call<Node> | undefined {
  const user = userOf(file, value);
  const owner = user?.type === "ReturnStatement" ? file.functionOf(user) : user;
  return owner && isFunction(owner) ? callGiven(file, owner) : undefined;
}
