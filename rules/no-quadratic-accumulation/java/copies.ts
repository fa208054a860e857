/** A string, list or array that is copied whole in order to add to it. */

import { returnsOf } from "#analysis/flow";
import { isTiny } from "#analysis/loops";
import { callOn, contains, fromName, isConstant, numberOf, originOf, userOf } from "#analysis/syntax";
import { argumentsOf, importType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, streamKindOf, typeOf } from "#java/types";
import { quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { firstInLoop, growthAround, type GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";

const COPIED_CLASS = /^java\.util\.(?:ArrayList|LinkedList|(?:Linked)?Hash(?:Set|Map)|Tree(?:Set|Map))$/;

export function* copies(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  for (const fold of file.calls("reduce")) {
    if (!fold.receiver || !streamKindOf(file, fold.receiver)) continue;
    const finding = foldedText(file, fold) ?? foldedCollection(file, fold);
    if (finding && !isTiny(language, fold.receiver)) yield finding;
  }
  const isFirst = firstInLoop(file);
  for (const call of file.calls("concat", "copyOf")) {
    const copy = extensionBy(file, call);
    const assignment = copy && assignmentOf(file, call.node, copy.result);
    const repetition = copy && assignment && growthAround(language, assignment, copy.result);
    if (copy && repetition && isFirst(repetition, copy.result)) {
      const data = { better: copy.better, result: quote(copy.result.text) };
      yield { at: fromName(call), messageId: "copies", data };
    }
  }
}

/** `text.concat(…)`, `Arrays.copyOf(array, array.length + 1)`, or `Stream.concat(list.stream(), …)`. */
function extensionBy(file: JavaFile, call: JavaCall): { result: JavaNode; better: string } | undefined {
  const {
    name,
    receiver,
    args: [first, second],
  } = call;
  if (name === "concat" && receiver && typeOf(file, receiver)?.name === "java.lang.String") {
    return { result: receiver, better: "a `StringBuilder`" };
  }
  if (!first || !second) return undefined;
  if (name === "concat") {
    const opener = isStaticCall(file, call, "java.util.stream.Stream") ? file.callOf(first) : undefined;
    return opener?.name === "stream" && opener.receiver ? { result: opener.receiver, better: "`addAll()`" } : undefined;
  }
  const length = file.expressionOf(second);
  const growsByOne =
    length.kind === "binary" &&
    length.operator === "+" &&
    length.left.text === `${first.text}.length` &&
    numberOf(file, length.right) === 1;
  return growsByOne && isStaticCall(file, call, "java.util.Arrays")
    ? { result: first, better: "an `ArrayList`" }
    : undefined;
}

/** The assignment that stores the end of a call's chain in the result. */
function assignmentOf(file: JavaFile, start: JavaNode, result: JavaNode): JavaNode | undefined {
  let value = start;
  for (
    let next = callOn(file, value);
    next && /^(?:concat|collect|toList)$/.test(next.name);
    next = callOn(file, value)
  ) {
    value = next.node;
  }
  const user = userOf(file, value);
  const target = user?.type === "assignment_expression" ? user.field("left") : undefined;
  return target && file.same(target, result) ? user : undefined;
}

/** `reduce("", String::concat)` and `reduce("", (a, b) -> a + b)` */
function foldedText(file: JavaFile, fold: JavaCall): Finding<MessageId> | undefined {
  const [seed, reducer] = fold.args.length === 1 ? [undefined, fold.args[0]] : fold.args;
  if (!reducer) return undefined;
  const callback = file.callbackOf(reducer);
  const [sum, next] = callback?.parameters.map(({ variable }) => variable?.name) ?? [];
  const result = callback?.result;
  const isText = typeOf(file, seed ?? result ?? reducer)?.name === "java.lang.String";
  const extendsSum =
    isText && !!result && [`${sum} + `, `${sum}.concat(`].some((start) => result.text.startsWith(start));
  if (reducer.text !== "String::concat" && !extendsSum) return undefined;

  const isPlain = !result || [`${sum} + ${next}`, `${sum}.concat(${next})`].includes(result.text);

  const isJoin = isPlain && fold.args.length === 2 && isConstant(file, seed, "");
  return { at: fromName(fold), messageId: "joins", rewrites: [isJoin && joined(file, fold, result)] };
}

function joined(file: JavaFile, fold: JavaCall, result: JavaNode | undefined): Rewrite {
  const collectors = importType(file, "java.util.stream.Collectors");
  const throwsOnNull = result?.type !== "binary_expression";
  return {
    label: "Use `Collectors.joining()`.",
    edits: [...collectors.edits, replace(fromName(fold), `collect(${collectors.name}.joining())`)],
    caveats: [throwsOnNull && suggestOnly('A `null` element then adds "null", and does not throw.')],
  };
}

/** `reduce(List.of(), (all, x) -> { var next = new ArrayList<>(all); next.add(x); return next; }, …)` */
function foldedCollection(file: JavaFile, fold: JavaCall): Finding<MessageId> | undefined {
  const reducer = fold.args[fold.args.length === 1 ? 0 : 1];
  const callback = reducer && file.callbackOf(reducer);
  const sum = callback?.parameters[0]?.variable;
  if (!callback || !sum) return undefined;
  const isGrownCopy = (value: JavaNode): boolean => {
    const copy = originOf(file, value);
    if (/^Stream\.concat\(/.test(copy.text)) return copy.text.includes(`(${sum.name}.stream()`);
    const isCopy = copy.type === "object_creation_expression" && argumentsOf(copy)[0]?.text === sum.name;
    const reads = file.variableInitializedBy(copy)?.reads ?? [];
    const grows = reads.some((read) => /^(?:add|put)/.test(callOn(file, read)?.name ?? ""));
    return isCopy && grows && contains(callback.node, copy) && COPIED_CLASS.test(typeOf(file, copy)?.name ?? "");
  };
  if (!returnsOf(file, callback).some(({ value }) => value && isGrownCopy(value))) return undefined;
  return { at: { range: fold.nameRange }, messageId: "copies", data: { better: "`collect()`", result: sum.name } };
}
