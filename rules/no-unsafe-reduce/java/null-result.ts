import { isNullish, outcomesOf } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import { importType, type JavaCall, type JavaFile } from "#java/syntax";
import { streamKindOf } from "#java/types";
import { insertAt, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

export function nullResult(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const { args, receiver, nameRange, node } = call;
  const [argument] = args;
  const reducer = argument && file.callbackOf(argument);
  if (!reducer || !receiver || streamKindOf(file, receiver)?.kind !== "object") return undefined;
  if (!outcomesOf(file, reducer).some((outcome) => isNullish(file, outcome))) return undefined;
  const { name, edits } = importType(file, "java.util.stream.Collectors");
  const rewrite = {
    label: "Use `Collectors.reducing()`.",
    edits: [...edits, replace({ range: nameRange }, `collect(${name}.reducing`), insertAt(node.range[1], ")")],
    caveats: [suggestOnly("A null result then gives an empty `Optional`.")],
  };
  return { at: fromName(call), messageId: "nullResult", rewrites: [rewrite], skipsTests: true };
}
