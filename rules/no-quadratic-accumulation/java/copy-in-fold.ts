/** A `reduce` that copies its string or collection in order to add to it. */

import { returnsOf } from "#analysis/flow";
import { callOn, contains, fromName, isConstant, originOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { argumentsOf, importType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { isLongFold } from "./accumulation.ts";

const COPIED_CLASS = /^java\.util\.(?:ArrayList|LinkedList|(?:Linked)?Hash(?:Set|Map)|Tree(?:Set|Map))$/;

export function* copiesInFolds(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  for (const fold of file.calls("reduce")) {
    if (!isLongFold(file, language, fold)) continue;
    const finding = foldedText(file, fold) ?? foldedCollection(file, fold);
    if (finding) yield finding;
  }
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
    const grows = reads.some((read) => says(callOn(file, read)?.name, "adds"));
    return isCopy && grows && contains(callback.node, copy) && COPIED_CLASS.test(typeOf(file, copy)?.name ?? "");
  };
  if (!returnsOf(file, callback).some(({ value }) => value && isGrownCopy(value))) return undefined;
  return { at: { range: fold.nameRange }, messageId: "copies", data: { better: "`collect()`", result: sum.name } };
}
