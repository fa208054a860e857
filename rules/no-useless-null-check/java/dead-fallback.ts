import { callGiven } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall } from "#java/types";
import type { Finding } from "#rule";
import type { Language, Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";

export function fallbackCallOf(file: JavaFile, value: JavaNode): JavaCall | undefined {
  const call = callGiven(file, value);
  return call?.args[0] === value && givesFallback(file, call) ? call : undefined;
}

/** `Objects.requireNonNullElse(value, other)`, `Optional.ofNullable(value).orElse(other)` */
function givesFallback(file: JavaFile, call: JavaCall): boolean {
  if (call.name.startsWith("requireNonNullElse")) return isStaticCall(file, call, "java.util.Objects");
  const next = call.name === "ofNullable" && call.node.parent ? file.callOf(call.node.parent) : undefined;
  return !!next?.name.startsWith("orElse") && isStaticCall(file, call, "java.util.Optional");
}

export function deadFallback(
  language: Language<JavaNode>,
  { value, method }: Use<JavaNode>,
  call: JavaCall,
): Finding<MessageId> {
  const { nothing } = language;
  const at = { range: call.nameRange };
  return language.contentTest(value, false)?.text.endsWith(".isEmpty()")
    ? { at, messageId: "deadFallback", data: { method, nothing, test: "isEmpty()" } }
    : { at, messageId: "redundant", data: { method, nothing } };
}
