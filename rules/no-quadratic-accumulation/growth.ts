/** Whether a step that is linear in the size of a result runs many times while that result grows. */

import { mayRemove } from "#analysis/flow";
import { isShortByName } from "#analysis/lists";
import { endsAfter, isBrief, type Repetition, type RepetitionLanguage, repetitionsAround } from "#analysis/loops";
import {
  ancestorsOf,
  callGiven,
  callOn,
  contains,
  type Located,
  lyingIn,
  placeOf,
  precedes,
  type Reader,
  rootOf,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import type { Options } from "./options.ts";

export interface GrowthLanguage<N extends Located> extends RepetitionLanguage<N>, Options {}

/** Loops that take one pass for each ancestor, parameter, column or digit. */
const CLIMBS =
  /=[^;\n]*(?:parent|super|owner|enclosing|outer|dirname|\.(?:expression|object|left|qualifier|return)\b|get(?:Expression|Qualifier|Cause))/i;
/** `node = node.link`, unless the link leads along a list. */
const FOLLOWS_LINK = /\b(\w+) = \1\.(?!\w*(?:next|prev|tail|rest|sibling|cdr))\w+\s*(?:[;)]|$)/im;
/** `at = parent[at]` retraces a route through a graph, which may be as long as the graph is large. */
const RETRACES = /\b(\w+) = \w+\[\1\]/;
const FILLS_COLUMN = /<=? *\d\d? *- *\w/;
const DIVIDES = /(?:\/|>>>?)=|\b(\w+) = (?:Math\.\w+\(|\()?\1(?: \/| >>|\.divide)/;

/** The outermost repetition through which the result lives on, if the step can run many times in it. */
export function growthAround<N extends Located>(
  language: GrowthLanguage<N>,
  step: N,
  result: N,
): Repetition<N> | undefined {
  const { reader } = language;
  const repetitions: Repetition<N>[] = [];
  for (const repetition of repetitionsAround(language, step)) {
    if (isResetIn(reader, repetition, step, result)) break;
    repetitions.push(repetition);
  }
  const isLong = (repetition: Repetition<N>): boolean =>
    !isBrief(language, repetition) &&
    !isShortByNature(language, repetition, result) &&
    !endsAfter(reader, step, repetition);
  const outermost = repetitions.at(-1);
  return outermost && repetitions.some(isLong) ? outermost : undefined;
}

/** The places in a node that are written as the result is. */
export function usesIn<N extends Located>(reader: Reader<N>, result: N, place: N): readonly N[] {
  const variable = variableOf(reader, result);
  if (variable) return lyingIn(variable.reads, place);
  const text = reader.textOf(result);
  const mentions = (node: N): boolean => reader.textOf(node).includes(text);
  return [...subtreeOf(reader, place, mentions)].filter((node) => reader.textOf(node) === text);
}

/** Whether passes get a result of their own, or take from it as they add. */
function isResetIn<N extends Located>(reader: Reader<N>, { scope }: Repetition<N>, step: N, result: N): boolean {
  const isSetElsewhere = (write: N): boolean => !contains(step, write) && !extendsItself(reader, write);
  for (const part of subtreeOf(reader, result)) {
    const variable = variableOf(reader, part);
    if (!variable) continue;
    if (contains(scope, variable.declarator) || lyingIn(variable.writes, scope).some(isSetElsewhere)) return true;
    if (variable.writes.some((write) => isSetElsewhere(write) && isCalledIn(reader, scope, write))) return true;
  }
  if (!rootOf(reader, result) && !reader.textOf(result).startsWith("this.")) return true;
  const isReplaced = (use: N): boolean => {
    const change = reader.expressionOf(reader.parentOf(use) ?? use);
    return change.kind === "assign" && change.target === use && isSetElsewhere(use);
  };
  return usesIn(reader, result, scope).some((use) => {
    const { name = "", args = [] } = callOn(reader, use) ?? {};
    const takesNothing = name === "splice" && !!args[1] && reader.textOf(args[1]) === "0";
    return isReplaced(use) || (mayRemove(reader, { name }) && !takesNothing);
  });
}

/** Whether a place calls the local function that a node stands in. */
function isCalledIn<N extends Located>(reader: Reader<N>, place: N, node: N): boolean {
  const owner = reader.functionOf(node);
  if (!owner || contains(owner, place)) return false;
  return [...subtreeOf(reader, place)].some((part) => {
    const [callee] = reader.callOf(part) ? reader.childrenOf(part) : [];
    return !!callee && reader.callbackOf(callee)?.node === owner;
  });
}

/** `x = x.concat(…)` or `x = [...x, …]`, as opposed to a new start. */
function extendsItself<N extends Located>(reader: Reader<N>, write: N): boolean {
  const change = reader.expressionOf(reader.parentOf(write) ?? write);
  const value = change.kind === "assign" && change.value ? reader.textOf(change.value) : "";
  const name = reader.textOf(write);
  const shapes = [`...${name}`, `${name}.concat(`, `concat(${name}`];
  return shapes.some((shape) => value.includes(shape)) && !value.includes(".slice(");
}

function isShortByNature<N extends Located>(
  { reader, ancestorPaths }: GrowthLanguage<N>,
  repetition: Repetition<N>,
  result: N,
): boolean {
  const { scope, body, source } = repetition;
  if (source) return isShortByName(reader, source);
  const loop = reader.statementOf(scope);
  const start = loop.kind === "for" ? loop.declared[0]?.initializer : undefined;
  if (start && isShortByName(reader, start)) return true;
  const head = reader.text.slice(scope.range[0], body.range[0]);
  const isPadding = head.includes(`${reader.textOf(result)}.length`) || head.includes(`${reader.textOf(result)}.size`);
  const text = reader.textOf(scope);
  if (isPadding || FILLS_COLUMN.test(head) || DIVIDES.test(text)) return true;
  return !ancestorPaths && !RETRACES.test(text) && (CLIMBS.test(text) || FOLLOWS_LINK.test(text));
}

/**
 * The statement of a repetition, where it is the first to use a local and runs once for each value of it: what is done
 * to the local there can be finished straight after it.
 */
export function firstUsingLoopOf<N extends Located>(
  reader: Reader<N>,
  local: Variable<N>,
  { scope, call }: Repetition<N>,
): N | undefined {
  const statement = placeOf(reader, scope)?.statement;
  const block = local.statement && reader.parentOf(local.statement);
  if (!statement || !block || local.kind !== "local" || !contains(block, statement)) return undefined;
  const view = reader.statementOf(statement);
  const isTheLoop = call
    ? view.kind === "for-each" && view.callback === scope
    : statement === scope || view.kind === "labelled";
  if (!isTheLoop) return undefined;

  for (const outer of ancestorsOf(reader, statement)) {
    if (outer === block) break;
    if (!/^(?:if|block)$/.test(reader.statementOf(outer).kind) || /^(?:case|default)\b/.test(reader.textOf(outer)))
      return undefined;
  }
  const owner = reader.functionOf(statement);
  const isLater = (use: N): boolean => precedes(statement, use) && !isInNamedFunction(reader, use, owner);
  return [...local.reads, ...local.writes].every((use) => contains(statement, use) || isLater(use))
    ? statement
    : undefined;
}

/** Whether a step has run by the time that a statement ends: no callback between them runs later, or lazily. */
export function runsWithin<N extends Located>(reader: Reader<N>, step: N, statement: N): boolean {
  for (let inner = reader.functionOf(step); inner && contains(statement, inner); inner = reader.functionOf(inner)) {
    const { name } = callGiven(reader, inner) ?? {};
    if (!name?.startsWith("forEach") || /^async\b|^function\s*\*/.test(reader.textOf(inner))) return false;
  }
  return true;
}

/** A declared function can be called before the place where it stands. */
function isInNamedFunction<N extends Located>(reader: Reader<N>, node: N, owner: N | undefined): boolean {
  for (let inner = reader.functionOf(node); inner && inner !== owner; inner = reader.functionOf(inner)) {
    if (/^(?:async )?function\b/.test(reader.textOf(inner))) return true;
  }
  return false;
}
