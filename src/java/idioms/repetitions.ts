import type { RepetitionLanguage } from "#analysis/loops";
import { argumentsOf, type JavaCall, type JavaFile, type JavaNode, unwrap } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";

const ON_ANY_COLLECTION = /^(?:forEach|forEachOrdered|forEachRemaining|removeIf|replaceAll)$/;
const ON_STREAMS = /^(?:filter|(?:flatM|m)ap\w*|peek|(?:any|all|none)Match|(?:take|drop)While|reduce|collect)$/;
const COLLECTORS = /^(?:toMap|groupingBy|partitioningBy|mapping|filtering)$/;

export function repetitionLanguageOf(file: JavaFile): RepetitionLanguage<JavaNode> {
  return {
    reader: file,
    walkedBy: (call) => walkedBy(file, call),
    listedCount: (node) => listedCount(file, unwrap(node)),
  };
}

function walkedBy(file: JavaFile, { node, receiver, name }: JavaCall): JavaNode | undefined {
  if (COLLECTORS.test(name) || (name === "of" && receiver?.text === "Collector")) {
    const taker = node.parent?.type === "argument_list" && node.parent.parent && file.callOf(node.parent.parent);
    return (taker && walkedBy(file, taker)) || node;
  }
  if (!receiver) return undefined;
  return ON_ANY_COLLECTION.test(name) || (ON_STREAMS.test(name) && streamKindOf(file, receiver)) ? receiver : undefined;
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
    /^values$|^[a-z]+Values$/.test(name) &&
    args.length === 0 &&
    /^[A-Z]\w*[a-z]\w*$/.test(receiver?.text.split(".").at(-1) ?? "")
  )
    return 1;
  if (!/^(?:of|asList|singleton|singletonList|newArrayList)$/.test(name) || receiver?.text === "Collector")
    return undefined;
  const mayBeArray = args.length === 1 && !!args[0] && (typeOf(file, args[0])?.name ?? "[]") === "[]";
  return mayBeArray && !name.startsWith("singleton") ? undefined : args.length;
}
