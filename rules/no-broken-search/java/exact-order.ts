import { outcomesOf } from "#analysis/flow";
import { negated, numberOf, userOf, usesOfValue, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, valueOf } from "#java/syntax";
import { isEnum, ownMethodsOf, typeOf } from "#java/types";
import { stepsOf } from "#java/write";
import { binary, primary } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

/** These give a difference. `BigDecimal`, `Date` and the boxes of wider numbers give only -1, 0 and 1. */
const GIVES_DIFFERENCE =
  /^java\.(?:lang\.(?:String|StringBuilder|Byte|Short|Comparable)|io\.File|nio\.file\.Path|time\.(?:LocalDate|LocalDateTime|ZonedDateTime|OffsetDateTime|Instant|Duration|Year|YearMonth|MonthDay))$/;

const DEEPEST_DELEGATION = 3;

/** `a.compareTo(b) == 1` */
export function* exactOrder(file: JavaFile, call: JavaCall): Generator<Finding<MessageId>> {
  for (const use of usesOfValue(file, call.node)) {
    const user = userOf(file, use);
    const test = user && file.expressionOf(user);
    if (!user || test?.kind !== "compare" || test.by !== "operator") continue;
    const isOnLeft = file.unwrap(test.left) === use;
    const value = numberOf(file, isOnLeft ? test.right : test.left) ?? 0;
    const isExact = Math.abs(value) === 1 && (test.operator === "==" || test.operator === "!=");
    if (!isExact || !mayGiveAnyNumber(file, call, 0)) continue;
    const beyondZero = value > 0 ? ">" : "<";
    const bySign = test.operator === "==" ? beyondZero : negated(beyondZero);
    const steps = stepsOf(file);
    const edits = [steps.put(user, binary(steps.printer.code(use), bySign, primary("0")))];
    yield {
      at: user,
      messageId: "exactOrder",
      data: { method: call.name, sign: value > 0 ? "positive" : "negative", value: String(value) },
      skipsTests: true,
      rewrites: [{ label: `Use \`${bySign} 0\`.`, edits, caveats: [] }],
    };
  }
}

function mayGiveAnyNumber(file: JavaFile, call: JavaCall, depth: number): boolean {
  const { name, receiver, args } = call;
  if (depth > DEEPEST_DELEGATION || !/^compare(?:To|ToIgnoreCase)?$/.test(name)) return false;
  if (name === "compareToIgnoreCase") return true;
  const [method, overload] = ownMethodsOf(file, call);
  const body = overload ? undefined : method?.field("body");
  const callback =
    method && body
      ? { node: method, body, parameters: [], result: undefined }
      : receiver && name === "compare" && file.callbackOf(receiver);
  if (callback) {
    return outcomesOf(file, callback).some((outcome) => {
      const [difference, inner] = [file.expressionOf(outcome), file.callOf(outcome)];
      return inner
        ? mayGiveAnyNumber(file, inner, depth + 1)
        : difference.kind === "binary" && difference.operator === "-";
    });
  }
  const type = receiver && typeOf(file, receiver);
  if (!receiver || !type) return receiver?.text === "String.CASE_INSENSITIVE_ORDER";
  if (name === "compareTo")
    return args.length === 1 && (!!type.isVariable || GIVES_DIFFERENCE.test(type.name) || isEnum(file, type));
  // A comparator that comes from outside may be any.
  const isGiven = !!variableOf(file, valueOf(file, receiver)) && !variableOf(file, receiver)?.initializer;
  return type.name === "java.util.Comparator" && (isGiven || receiver.text === "String.CASE_INSENSITIVE_ORDER");
}
