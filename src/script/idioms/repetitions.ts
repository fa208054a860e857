import type { RepetitionLanguage } from "#analysis/loops";
import type { Call } from "#analysis/syntax";
import { isStaticCall, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";

export function repetitionLanguageOf(file: ScriptFile): RepetitionLanguage<Node> {
  return {
    reader: file,
    walkedBy: (call, argument) => walkedBy(file, call, argument),
    listedCount: (node) => listedCount(file, unwrap(node)),
  };
}

function walkedBy(file: ScriptFile, call: Call<Node>, argument: Node): Node | undefined {
  const { receiver, name, args } = call;
  if (isStaticCall(file, call, "Array", "from")) return args[1] === argument ? args[0] : undefined;
  if (!receiver || args[0] !== argument || !file.library.is(name, "calls-each", "folds", "compares")) return undefined;
  return mayBeArray(file, receiver) || /^(?:set|map|iterator)$/.test(typeOf(file, receiver).kind)
    ? receiver
    : undefined;
}

function listedCount(file: ScriptFile, node: Node): number | undefined {
  if (node.type === "NewExpression" && file.scopes.isGlobal(node.callee, "Set") && node.arguments[0]) {
    return listedCount(file, unwrap(node.arguments[0]));
  }
  const parts =
    node.type === "ArrayExpression" ? node.elements : node.type === "ObjectExpression" ? node.properties : undefined;
  return parts?.some((part) => part?.type === "SpreadElement") ? undefined : parts?.length;
}
