import type { RepetitionLanguage } from "#analysis/loops";
import { says } from "#analysis/vocabulary";
import { jdkClassOf } from "#java/library";
import { argumentsOf, type JavaCall, type JavaFile, type JavaNode, unwrap } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import { collectionOpenedBy } from "./library-streams.ts";

export function repetitionLanguageOf(file: JavaFile): RepetitionLanguage<JavaNode> {
  return {
    reader: file,
    walkedBy: (call) => walkedBy(file, call),
    listedCount: (node) => listedCount(file, unwrap(node)),
  };
}

function walkedBy(file: JavaFile, { node, receiver, name }: JavaCall): JavaNode | undefined {
  const isCollector =
    jdkClassOf("java.util.stream.Collectors")?.methods.has(name) && file.library.is(name, "calls-each");
  if (isCollector || (name === "of" && receiver?.text === "Collector")) {
    const taker = node.parent?.type === "argument_list" && node.parent.parent && file.callOf(node.parent.parent);
    return (taker && walkedBy(file, taker)) || node;
  }
  if (!receiver || !file.library.is(name, "calls-each", "folds")) return undefined;
  // An optional has some of a stream's methods too.
  const needsStream = file.library.is(name, "stage", "quantifies", "folds");
  return !needsStream || streamKindOf(file, receiver) ? receiver : undefined;
}

function listedCount(file: JavaFile, node: JavaNode): number | undefined {
  const literal = node.type === "array_creation_expression" ? node.field("value") : node;
  if (literal?.type === "array_initializer") return literal.children.length;
  if (node.type === "object_creation_expression") {
    const [copied] = argumentsOf(node);
    return copied && listedCount(file, copied);
  }
  const { name = "", args = [], receiver } = file.callOf(node) ?? {};
  // The constants of an enum are few, however many they are.
  if (
    says(name, "enum-values") &&
    args.length === 0 &&
    /^[A-Z]\w*[a-z]\w*$/.test(receiver?.text.split(".").at(-1) ?? "")
  )
    return 1;
  if (!file.library.is(name, "of-arguments") || receiver?.text === "Collector") return undefined;
  if (collectionOpenedBy(file, file.callOf(node))) return undefined;
  const mayBeArray = args.length === 1 && !!args[0] && (typeOf(file, args[0])?.name ?? "[]") === "[]";
  return mayBeArray && !name.startsWith("singleton") ? undefined : args.length;
}
