import { isNullish, onlyThrows } from "#analysis/flow";
import { lastNameOf } from "#analysis/lists";
import { callOn, fromName, userOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isCollectorCall, streamEndingAt } from "#java/idioms";
import { isPrimitive, type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { isRaw, type JavaCallback, ownMethodsOf, typeOfVariable } from "#java/types";
import { replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { missingMessageOf } from "../misses.ts";
import { mayBeEmpty } from "./empty-streams.ts";

export function givesOptional(file: JavaFile, { name, args }: JavaCall): boolean {
  if (name === "reduce") return isSeedlessFold(file, args);
  if (name !== "collect") return name !== "toList";
  const isFold = isCollectorCall(file, args[0], "minBy", "maxBy", "reducing");
  return isFold && isSeedlessFold(file, file.callOf(args[0]!)?.args ?? []);
}

function isSeedlessFold(file: JavaFile, [argument, ...others]: readonly JavaNode[]): boolean {
  const reducer = argument && reducerOf(file, argument);
  // A reducer that only throws says that there is exactly one element.
  return (
    !!argument &&
    others.length === 0 &&
    !(reducer ? onlyThrows(file, reducer) : says(lastNameOf(file, argument), "rejects-second"))
  );
}

/** The function that an argument is, or that a method of the file makes for it. */
function reducerOf(file: JavaFile, argument: JavaNode): JavaCallback | undefined {
  const maker = file.callOf(valueOf(file, argument));
  const [method] = maker ? ownMethodsOf(file, maker) : [];
  return file.callbackOf((method && file.callbackOf(method)?.result) ?? argument);
}

export function uncheckedOptional(file: JavaFile, terminal: JavaCall): Finding<MessageId> | undefined {
  const use = uncheckedUseOf(file, afterMaps(file, terminal.node), (value) => !!getterOf(file, value));
  const getter = use && getterOf(file, use);
  if (!getter || !mayBeEmpty(file, terminal, getter.node)) return undefined;
  const at = fromName(getter);
  const rewriteTo = (text: string, label: string, change: string): Rewrite => ({
    label,
    edits: [replace(at, text)],
    caveats: [suggestOnly(change)],
  });
  const message = missingMessageOf(file, getter.node, streamEndingAt(file, terminal.node)?.collection);
  const failure = `orElseThrow(() -> new IllegalStateException("${message}"))`;
  const fallback = fallbackFor(file, getter);
  return {
    at,
    messageId: getter.name === "orElse" ? "nullFallback" : "emptyOptional",
    data: { getter: getter.name, method: terminal.name },
    rewrites: [
      // On a raw optional, `orElseThrow` declares `Throwable`.
      !isRaw(file, terminal.node) &&
        rewriteTo(failure, "Throw an error with a message.", "The class of the exception changes."),
      !!fallback && rewriteTo(`orElse(${fallback})`, `Fall back to \`${fallback}\`.`, "It no longer throws."),
    ],
  };
}

function afterMaps(file: JavaFile, optional: JavaNode): JavaNode {
  let end = optional;
  for (let next = callOn(file, end); next && /^(?:map|flatMap|filter)$/.test(next.name); next = callOn(file, end))
    end = next.node;
  return end;
}

/** `get()`, or an `orElse(null)` whose value is read from without a check. */
function getterOf(file: JavaFile, optional: JavaNode): JavaCall | undefined {
  const call = callOn(file, afterMaps(file, optional));
  if (!call) return undefined;
  if (/^get(?:As(?:Int|Long|Double))?$/.test(call.name)) return call.args.length === 0 ? call : undefined;
  const fallsBackToNull = call.name === "orElse" && !!call.args[0] && isNullish(file, call.args[0]);
  return fallsBackToNull && uncheckedUseOf(file, call.node, (value) => isReadFrom(file, value)) ? call : undefined;
}

/** A call on the value, one of its fields, or the unboxing in `int n = value`. */
function isReadFrom(file: JavaFile, value: JavaNode): boolean {
  const holder = file.variableInitializedBy(value);
  const isUnboxed = !!holder && isPrimitive(typeOfVariable(file, holder));
  return isUnboxed || !!callOn(file, value) || userOf(file, value)?.type === "field_access";
}

/** Where an object is returned, null is a usual way to say that there is none. */
function fallbackFor(file: JavaFile, { name, node }: JavaCall): string | undefined {
  if (name.startsWith("getAs")) return "0";
  const written = userOf(file, node)?.type === "return_statement" ? file.functionOf(node)?.field("type") : undefined;
  return written && /^[A-Z]/.test(written.text) ? "null" : undefined;
}
