import { callOn, fromName, variableOf } from "#analysis/syntax";
import { importType, type JavaFile, type JavaNode } from "#java/syntax";
import { methodReferenceOf, probableTypeOf, streamKindOf } from "#java/types";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { usesOtherOptional } from "./presence-check.ts";

const OPTIONAL = "java.util.Optional";

/** `filter(Optional::isPresent).map(Optional::get)`, also with lambdas. */
export function* filtersThenGets(file: JavaFile, release: () => number): Generator<Finding<MessageId>> {
  if (!file.hasWord("isPresent") && !file.hasWord("Optional")) return;
  for (const filter of file.calls("filter")) {
    const map = callOn(file, filter.node);
    const [test, unwrapping] = [filter.args[0], map?.args[0]];
    const isPlainMap = map?.name === "map" && !map.node.field("type_arguments");
    if (!isPlainMap || !test || !unwrapping || !filter.receiver) continue;
    if (!asksIfPresent(file, test) || !/^(?:get|orElseThrow)$/.test(methodCalledBy(file, unwrapping) ?? "")) continue;
    const stream = streamKindOf(file, filter.receiver);
    const named = [test, unwrapping].map((step) => methodReferenceOf(file, step)?.owner);
    const element = named.find((type) => type) ?? probableTypeOf(file, filter.receiver)?.args[0];
    const mayBeOptional = element ? element.name === OPTIONAL : !usesOtherOptional(file);
    if (!stream || !mayBeOptional || release() < 9) continue;
    const { name, edits } = importType(file, OPTIONAL);
    yield {
      at: fromName(filter, map.node),
      messageId: "filterThenGet",
      rewrites: [
        {
          label: "Use `flatMap()`.",
          edits: [...edits, replace(fromName(filter, map.node), `flatMap(${name}::stream)`)],
          caveats: [
            !stream.proven && suggestOnly("This assumes a JDK stream."),
            !element && suggestOnly("This assumes that each element is a `java.util.Optional`."),
          ],
        },
      ],
    };
  }
}

function asksIfPresent(file: JavaFile, test: JavaNode): boolean {
  const result = file.callbackOf(test)?.result;
  const negation = result && file.expressionOf(result);
  if (negation?.kind === "not") return methodCalledBy(file, test, negation.operand) === "isEmpty";
  const negated = file.callOf(test);
  if (negated?.name === "not" && negated.args[0]) return methodCalledBy(file, negated.args[0]) === "isEmpty";
  return methodCalledBy(file, test) === "isPresent";
}

/** The method in `Type::method` or `x -> x.method()`. */
function methodCalledBy(
  file: JavaFile,
  callback: JavaNode,
  body = file.callbackOf(callback)?.result,
): string | undefined {
  const reference = methodReferenceOf(file, callback);
  if (reference) return reference.kind === "bound" ? undefined : reference.name;
  const call = body && file.callOf(body);
  const parameter = file.callbackOf(callback)?.parameters[0]?.variable;
  return call?.args.length === 0 && parameter && variableOf(file, call.receiver) === parameter ? call.name : undefined;
}
