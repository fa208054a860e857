import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { collectsToValue, isStaticCall, probableTypeOf, streamKindOf, typeOf } from "#java/types";
import { type Caveats, quote, suggestOnly } from "#rewrite";

export const TERMINALS = ["collect", "toList", "toArray", "findFirst", "findAny", "min", "max", "reduce", "average"];

export const STAGES = ["filter", "map", "flatMap"];

export const OPTIONAL = /^java\.util\.Optional(?:Int|Long|Double)?$/;

/** What it rests on that the call never gives null; nothing where it may. */
export function proofOf(file: JavaFile, call: JavaCall): Caveats | undefined {
  const { name, receiver, args, node } = call;
  if (name === "ofNullable") return isStaticCall(file, call, "java.util.Optional") ? [] : undefined;
  if (!receiver) return undefined;
  const stream = streamKindOf(file, receiver);
  const isOptional = STAGES.includes(name) && OPTIONAL.test(probableTypeOf(file, receiver)?.name ?? "");
  if (!stream && !isOptional) return undefined;
  if (name === "reduce" && args.length > 1) return undefined;
  if (name === "collect") return args.length === 1 && args[0] && isStandardCollector(file, args[0]) ? [] : undefined;
  const isProven = stream?.proven ?? !!typeOf(file, node);
  return [!isProven && suggestOnly(`This assumes that \`${quote(receiver.text)}\` is the JDK's.`)];
}

function isStandardCollector(file: JavaFile, collector: JavaNode): boolean {
  const isGuavas = /^toImmutable(?:List|Set|Map)$/.test(file.callOf(collector)?.name ?? "");
  return collectsToValue(file, collector) || (isGuavas && file.text.includes("com.google.common.collect"));
}
