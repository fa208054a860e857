import { originOf, subtreeOf, type Variable } from "#analysis/syntax";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { functionNamedBy, typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { describe, reuseOf } from "../reuse.ts";
import { walkedVariablesOf } from "./candidates.ts";
import { collectingOnce } from "./collect-iterator.ts";
import { LAZY_HELPER, type Reading, readingsOf } from "./iterator-uses.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const hasChecker = !!file.sourceCode.parserServices?.program;
  const reported = new Set<Node>();
  for (const variable of walkedVariablesOf(file, hasChecker)) {
    const [read] = variable.reads;
    if (!read) continue;
    const isShown = isShownAsIterator(file, read);
    if (!isShown && !(hasChecker && typeOf(file, read, "syntax").kind === "unknown")) continue;
    const closes = closesWhenLeft(file, variable, read);
    const uses = readingsOf(file, variable).map((reading) => ({ ...reading, spends: spends(file, reading, closes) }));
    const reuse = reuseOf(file, variable, uses, (callback) => isCalledForEach(file, callback));
    if (!reuse || reported.has(reuse.second.read)) continue;
    const { first, second } = reuse;
    if (!isShown && typeOf(file, read).kind !== "iterator") continue;
    const mayGoOn = !closes && first?.extent === "search" && second.extent === "all" && isTestedFirst(first);
    if (mayGoOn) continue;
    reported.add(second.read);
    yield {
      at: second.at,
      messageId: !first ? "iteratorInLoop" : closes && first.extent !== "all" ? "closedIterator" : "iterator",
      data: describe(file, variable, reuse),
      rewrites: [typeOf(file, read).kind === "iterator" && collectingOnce(file, variable, uses)],
    };
  }
}

function isShownAsIterator(file: ScriptFile, read: Node): boolean {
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
function closesWhenLeft(file: ScriptFile, { declarator }: Variable<Node>, read: Node): boolean {
  const origin = originOf(file, read);
  const name = declarator.type === "VariableDeclarator" ? declarator.id : declarator;
  const annotation = name.type === "Identifier" && name.typeAnnotation ? file.textOf(name.typeAnnotation) : "";
  return (
    isGeneratorCall(file, origin) ||
    LAZY_HELPER.test(file.callOf(origin)?.name ?? "") ||
    /^:\s*Generator\b/.test(annotation)
  );
}

function spends(file: ScriptFile, { extent, node }: Reading, closes: boolean): boolean {
  if (extent === "all" || extent === "next") return extent === "all";
  // `wanted.every((x) => it.some(…))` goes on from each match, to test for a subsequence.
  const isSubsequenceTest = calleeOf(file, file.functionOf(node)) === "every";
  return closes || (extent === "search" && !isSubsequenceTest);
}

/** `if (lines.some(isMarker)) rest = [...lines]` reads on from the marker. */
function isTestedFirst({ node }: Reading): boolean {
  const test = node.parent?.type === "UnaryExpression" ? node.parent : node;
  return /^(?:IfStatement|WhileStatement|ConditionalExpression)$/.test(test.parent?.type ?? "");
}

function calleeOf(file: ScriptFile, callback: Node | undefined): string | undefined {
  const call = callback?.parent && file.callOf(callback.parent);
  const isOnCollection = !!call?.receiver && typeOf(file, call.receiver, "syntax").kind !== "object";
  return isOnCollection && call.args[0] === callback ? call.name : undefined;
}

function isCalledForEach(file: ScriptFile, callback: Node): boolean {
  return file.library.is(calleeOf(file, callback), "calls-each", "folds", "compares") && !isWorker(file, callback);
}

/** Async functions that wait inside their loops take turns at one iterator, as the workers of a pool do. */
function isWorker(file: ScriptFile, callback: Node): boolean {
  if (!isFunction(callback) || !callback.async) return false;
  return [...subtreeOf(file, callback.body)].some(
    (node) => node.type === "ForOfStatement" && /\bawait\b/.test(file.textOf(node)),
  );
}
