import { callGiven, originOf, placeOf, subtreeOf, usesOfValue, type Variable } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { functionNamedBy, typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { messageDataOf, type Reuse, reuseOf, type Use } from "../reuse.ts";
import { type IteratorUse, usesOfIterator } from "./iterator-uses.ts";
import { collectingOnce } from "./rewrite.ts";

interface IteratorReuse extends Reuse<IteratorUse & Use<Node>> {
  readonly uses: readonly IteratorUse[];
  /** Whether stopping early closes the iterator. */
  readonly closes: boolean;
  /** Whether the types show an iterator, and not only the call that makes it. */
  readonly isProven: boolean;
}

export function reuseOfIterator(
  file: ScriptFile,
  variable: Variable<Node>,
  hasChecker: boolean,
): IteratorReuse | undefined {
  const [read] = variable.reads;
  if (!read) return undefined;
  const isEvident = isIteratorBySyntax(file, read);
  if (!isEvident && !(hasChecker && typeOf(file, read, "syntax").kind === "unknown")) return undefined;
  const closes = closesOnEarlyExit(file, variable, read);
  const uses = usesOfIterator(file, variable).map((use) => ({ ...use, spends: spends(file, use, closes) }));
  const reuse = reuseOf(file, variable, uses, (callback) => isCalledForEach(file, callback));
  if (!reuse) return undefined;
  const { first, second } = reuse;
  const isProven = typeOf(file, read).kind === "iterator";
  const resumes = !closes && first?.extent === "search" && second.extent === "all" && isTestedFirst(first);
  return (isEvident || isProven) && !resumes ? { ...reuse, uses, closes, isProven } : undefined;
}

export function findingOf(file: ScriptFile, variable: Variable<Node>, reuse: IteratorReuse): Finding<MessageId> {
  return {
    at: reuse.second.at,
    messageId: messageIdOf(reuse),
    data: messageDataOf(file, variable, reuse),
    rewrites: [reuse.isProven && collectingOnce(file, variable, reuse.uses)],
    skipsTests: isAsserted(file, reuse.second.node),
  };
}

/** A test may check that nothing is left. */
function isAsserted(file: ScriptFile, node: Node): boolean {
  return usesOfValue(file, node).some((use) => says(file.textOf(placeOf(file, use)?.statement ?? use), "assertion"));
}

function messageIdOf({ first, closes }: IteratorReuse): MessageId {
  if (!first) return "iteratorInLoop";
  return closes && first.extent !== "all" ? "closedIterator" : "iterator";
}

function isIteratorBySyntax(file: ScriptFile, read: Node): boolean {
  const { kind } = typeOf(file, read, "syntax");
  if (kind !== "unknown") return kind === "iterator";
  const origin = originOf(file, read);
  const call = file.callOf(origin);
  const isMatchAll = call?.name === "matchAll" && !!call.receiver && call.args.length === 1;
  return isGeneratorCall(file, origin) || (isMatchAll && typeOf(file, call.receiver).kind !== "object");
}

function isGeneratorCall(file: ScriptFile, node: Node): boolean {
  return node.type === "CallExpression" && !!functionNamedBy(file, node.callee)?.generator;
}

/** A generator or a helper ends when its reader stops early. The iterator of a collection goes on where it was. */
function closesOnEarlyExit(file: ScriptFile, { declarator }: Variable<Node>, read: Node): boolean {
  const origin = originOf(file, read);
  const name = declarator.type === "VariableDeclarator" ? declarator.id : declarator;
  const annotation = name.type === "Identifier" && name.typeAnnotation ? file.textOf(name.typeAnnotation) : "";
  return (
    isGeneratorCall(file, origin) || file.library.is(file.callOf(origin), "lazy") || /^:\s*Generator\b/.test(annotation)
  );
}

function spends(file: ScriptFile, { extent, node }: IteratorUse, closes: boolean): boolean {
  if (extent === "all" || extent === "next") return extent === "all";
  // `wanted.every((x) => it.some(…))` goes on from each match, to test for a subsequence.
  const isSubsequenceTest = methodGiven(file, file.functionOf(node)) === "every";
  return closes || (extent === "search" && !isSubsequenceTest);
}

/** `if (lines.some(isMarker)) rest = [...lines]` reads on from the marker. */
function isTestedFirst({ node }: IteratorUse): boolean {
  const test = node.parent?.type === "UnaryExpression" ? node.parent : node;
  return /^(?:IfStatement|WhileStatement|ConditionalExpression)$/.test(test.parent?.type ?? "");
}

function methodGiven(file: ScriptFile, callback: Node | undefined): string | undefined {
  const call = callback && callGiven(file, callback);
  const isOnCollection = !!call?.receiver && typeOf(file, call.receiver, "syntax").kind !== "object";
  return isOnCollection && call.args[0] === callback ? call.name : undefined;
}

function isCalledForEach(file: ScriptFile, callback: Node): boolean {
  return file.library.is(methodGiven(file, callback), "calls-each", "folds", "compares") && !isWorker(file, callback);
}

/** Async functions that wait inside their loops take turns at one iterator, as the workers of a pool do. */
function isWorker(file: ScriptFile, callback: Node): boolean {
  if (!isFunction(callback) || !callback.async) return false;
  return [...subtreeOf(file, callback.body)].some(
    (node) => node.type === "ForOfStatement" && /\bawait\b/.test(file.textOf(node)),
  );
}
