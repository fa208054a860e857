import { variableOf } from "#analysis/syntax";
import { cachedPerFile, type JavaCall, type JavaFile, type JavaNode, typeNamedBy, valueOf } from "#java/syntax";
import { isStaticCall, isSubtype, typeOf } from "#java/types";
import { isJdkStep } from "./library-streams.ts";

export interface Sort {
  readonly call: JavaCall;
  /** A list and an array are sorted in place. */
  readonly kind: "stream" | "list" | "array";
  readonly subject: JavaNode;
  /** None for the natural order. */
  readonly comparator: JavaNode | undefined;
}

/** Every `sorted`, `List.sort`, `Collections.sort` and `Arrays.sort`. A receiver of unknown type may be a list. */
export const sortsOf = cachedPerFile((file): readonly Sort[] =>
  file.calls("sort", "sorted", "parallelSort").flatMap((call): Sort[] => {
    const { name, receiver, args } = call;
    const [first, second] = args;
    if (name === "sorted")
      return receiver && isJdkStep(file, call) ? [{ call, kind: "stream", subject: receiver, comparator: first }] : [];
    if (!first) return [];
    if (isStaticCall(file, call, "java.util.Collections"))
      return [{ call, kind: "list", subject: first, comparator: second }];
    if (isStaticCall(file, call, "java.util.Arrays"))
      return [{ call, kind: "array", subject: first, comparator: args.length % 2 === 0 ? args.at(-1) : undefined }];
    if (!receiver || second || name !== "sort" || typeNamedBy(file, receiver)) return [];
    const type = typeOf(file, receiver);
    const comparator = first.type === "null_literal" ? undefined : first;
    return !type || isSubtype(file, type, "java.util.List")
      ? [{ call, kind: "list", subject: receiver, comparator }]
      : [];
  }),
);

/** Whether a comparator is the natural order backwards. */
export function isDescending(file: JavaFile, comparator: JavaNode): boolean {
  const call = file.callOf(valueOf(file, comparator));
  if (call?.name === "reversed") return !!call.receiver && file.callOf(call.receiver)?.name === "naturalOrder";
  if (call)
    return (
      call.name === "reverseOrder" &&
      call.args.length === 0 &&
      ["Comparator", "Collections"].some((owner) => isStaticCall(file, call, `java.util.${owner}`))
    );
  const { result, parameters = [] } = file.callbackOf(comparator) ?? {};
  if (!result || parameters.length !== 2) return false;
  const [difference, comparison] = [file.expressionOf(result), file.callOf(result)];
  const isNatural = comparison?.name === "compare" && /^(?:Integer|Long)$/.test(comparison.receiver?.text ?? "");
  const sides =
    difference.kind === "binary" && difference.operator === "-"
      ? [difference.left, difference.right]
      : comparison?.name === "compareTo"
        ? [comparison.receiver, ...comparison.args]
        : isNatural
          ? comparison.args
          : [];
  return (
    sides.length === 2 &&
    sides.every((side, i) => !!variableOf(file, side) && variableOf(file, side) === parameters[1 - i]?.variable)
  );
}
