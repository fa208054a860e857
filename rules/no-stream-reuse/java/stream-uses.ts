import { callGiven, callOn, span, userOf, type Variable } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { collectionMethods, streamMethods } from "#java/library";
import { type JavaCall, type JavaFile, type JavaNode, withParentheses } from "#java/syntax";
import { jdkMethodOf, ownMethodsOf, streamKindOf } from "#java/types";
import type { Use } from "../reuse.ts";

const DEEPEST_HOP = 3;

export function usesOfStream(file: JavaFile, { reads }: Variable<JavaNode>, hops = 0): Use<JavaNode>[] {
  return hops > DEEPEST_HOP ? [] : reads.flatMap((read) => usesAt(file, read, hops));
}

function usesAt(file: JavaFile, read: JavaNode, hops: number): Use<JavaNode>[] {
  let value = read;
  let call = callOn(file, value);
  for (; call && streamMethods.is(call, "returns-receiver"); call = callOn(file, value)) value = call.node;
  const useBy = (node: JavaNode, spends: boolean, at = node.range): Use<JavaNode>[] => [
    { read, node, at: { range: at }, spends },
  ];
  if (call) {
    const isHarmless = call.name === "close" || call.name === "isParallel" || says(call.name, "universal");
    return isHarmless ? [] : useBy(endOfStages(file, call), true, span(read, call.node).range);
  }
  const alias = file.variableInitializedBy(value);
  if (alias) return alias.kind === "local" && alias.writes.length === 0 ? usesOfStream(file, alias, hops + 1) : [];
  const user = userOf(file, value);
  if (user?.type === "method_reference" && user.parent?.type === "cast_expression") return useBy(user, true);
  if (user?.type === "return_statement" || user?.type === "lambda_expression") {
    const owner = file.functionOf(read);
    return useBy(read, !!owner && !!callGiven(file, owner)?.name.startsWith("flatMap"));
  }
  const callee = callGiven(file, value);
  if (!callee) return [];
  if (spendsArgument(file, callee, withParentheses(value), hops)) return useBy(callee.node, true);
  const mayNeedElements = !jdkMethodOf(file, callee) && ownMethodsOf(file, callee).length === 0;
  return mayNeedElements && !says(callee.name, "takes-spent-stream") ? useBy(callee.node, false) : [];
}

/** The whole chain where it is a statement of stages, and else the call itself. */
function endOfStages(file: JavaFile, first: JavaCall): JavaNode {
  let last = first;
  for (let next = callOn(file, last.node); next; next = callOn(file, last.node)) last = next;
  return last.node.parent?.type === "expression_statement" && streamKindOf(file, last.node) ? last.node : first.node;
}

function spendsArgument(file: JavaFile, call: JavaCall, argument: JavaNode, hops: number): boolean {
  if (call.name === "concat" && streamKindOf(file, call.node)) return true;
  const [method, ...overloads] = ownMethodsOf(file, call);
  const parameter = method && file.callbackOf(method)?.parameters[call.args.indexOf(argument)]?.variable;
  if (!parameter || overloads.length > 0) return false;
  return usesOfStream(file, parameter, hops + 1).some((use) => use.spends && file.functionOf(use.read) === method);
}

export function isCalledForEach(file: JavaFile, lambda: JavaNode): boolean {
  const call = lambda.type === "lambda_expression" ? callGiven(file, lambda) : undefined;
  if (!call?.receiver || file.callbackOf(lambda)?.parameters.length === 0) return false;
  return collectionMethods.is(call, "calls-each") || !!streamKindOf(file, call.receiver);
}
