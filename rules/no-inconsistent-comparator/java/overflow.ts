/** A difference of two `int`s, where the code shows that they can lie more than an `int` apart. */

import { outcomesOf } from "#analysis/flow";
import { type Callback, numberOf, textHas } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { sortsOf } from "#java/idioms";
import {
  descendantsOf,
  type JavaFile,
  type JavaNode,
  unboxed,
  unwrap,
  valueOf,
  variableOf,
  writerOf,
} from "#java/syntax";
import { isEnum, ownMethodsOf, typeOf } from "#java/types";
import { fitInto, printerOf } from "#java/write";
import { call, primary, replace } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { ORDER_CHANGES } from "../repair.ts";
import { comparatorsOf } from "./comparators.ts";

const MOST_VALUES = 40;

/** Their hash codes are small, or are those of identity, which are never negative. */
const NARROW_HASH = /^java\.lang\.(?:Integer|Short|Byte|Character|Boolean|Object|Class|Thread)$/;

export function* overflows(file: JavaFile): Generator<Finding<MessageId>> {
  if (!textHas(file, /[hH]ash|M(?:IN|AX)_VALUE|nextInt/)) return;
  for (const { callback } of comparatorsOf(file)) {
    for (const node of descendantsOf(callback.body)) {
      const difference = node.type === "binary_expression" ? file.expressionOf(node) : undefined;
      if (difference?.kind !== "binary" || difference.operator !== "-") continue;
      const sides = [difference.left, difference.right];
      if (!sides.every((side) => /^(?:int|)$/.test(unboxed(typeOf(file, side))?.name ?? ""))) continue;
      const [left, right] = sides.map((side) => spreadOf(file, valuesOf(file, callback, side)));
      if (!left || !right) continue;
      const printer = printerOf(file);
      const code = call(primary("Integer"), "compare", ...sides.map((side) => printer.code(side)));
      const edits = [replace(node, fitInto(file, node, code))];
      yield {
        at: node,
        messageId: "overflow",
        data: { reason: left.reason },
        rewrites: [{ label: "Use `Integer.compare()`.", edits, caveats: [ORDER_CHANGES] }],
        isPedantic: !left.isSure && !right.isSure,
      };
    }
  }
}

/** `MAX_VALUE` for a missing rank is safe beside ranks that are never negative. */
function spreadOf(file: JavaFile, values: readonly JavaNode[]): { reason: string; isSure: boolean } | undefined {
  const has = (pattern: RegExp): boolean => values.some(({ text }) => pattern.test(text));
  if (has(/^Integer\.MIN_VALUE$/)) return { reason: "a key can be `Integer.MIN_VALUE`", isSure: true };
  if (has(/^Integer\.MAX_VALUE$/) && values.some((value) => (numberOf(file, value) ?? 0) < 0))
    return { reason: "a key can be `Integer.MAX_VALUE` or negative", isSure: true };
  if (has(/[rR]andom\b.*\.nextInt\(\)$/)) return { reason: "a key can be any `int`", isSure: true };
  const widths = values.map((value) => hashWidthOf(file, value));
  const reason = "hash codes span the whole range of `int`";
  return widths.some((width) => width) ? { reason, isSure: widths.includes("wide") } : undefined;
}

function hashWidthOf(file: JavaFile, value: JavaNode): "wide" | "unknown" | undefined {
  const { name, receiver, args = [] } = file.callOf(value) ?? {};
  if (name !== "hashCode" && (name !== "hash" || receiver?.text !== "Objects")) return undefined;
  if (args.length > 0) return /^(?:Objects|Arrays|Long|Double)$/.test(receiver?.text ?? "") ? "wide" : undefined;
  if (!receiver || ownMethodsOf(file, file.callOf(value)!).length > 0)
    return file.methods("hashCode").length > 0 ? "wide" : undefined;
  const type = typeOf(file, receiver);
  if (type && (NARROW_HASH.test(type.name) || isEnum(file, type))) return undefined;
  const read = file.expressionOf(receiver);
  if (!type && read.kind === "member" && says(read.name, "text")) return "wide";
  return type?.name.startsWith("java.") || type?.declaration?.type === "record_declaration" ? "wide" : "unknown";
}

/** The expressions whose value a key may take on, as far as the file shows. */
function valuesOf(file: JavaFile, comparator: Callback<JavaNode>, key: JavaNode): JavaNode[] {
  const values = new Set([unwrap(key)]);
  for (const value of values) {
    if (values.size > MOST_VALUES) break;
    for (const source of sourcesOf(file, comparator, value)) values.add(unwrap(source));
  }
  return [...values];
}

function sourcesOf(file: JavaFile, comparator: Callback<JavaNode>, value: JavaNode): readonly JavaNode[] {
  const choice = file.expressionOf(value);
  if (choice.kind === "choice") return [choice.then, choice.otherwise];
  const called = file.callOf(value);
  if (called && /^(?:getOrDefault|orElse|requireNonNullElse)$/.test(called.name)) return called.args.slice(-1);
  if (called) {
    const methods = called.name === "hashCode" ? [] : ownMethodsOf(file, called);
    return methods.flatMap((method) => file.callbackOf(method) ?? []).flatMap((method) => outcomesOf(file, method));
  }
  const variable = variableOf(file, value);
  if (!variable) return [];
  if (comparator.parameters.some((parameter) => parameter.variable === variable)) return elementsFor(file, comparator);
  const assigned = variable.writes.flatMap((write) =>
    writerOf(write)?.operator === "=" ? writerOf(write)!.children.slice(1) : [],
  );
  // A first value that is assigned over, as that of a running maximum is, may never be compared.
  return variable.initializer && assigned.length === 0 ? [variable.initializer] : assigned;
}

/** The elements of a list that is written out and then sorted with the comparator. */
function elementsFor(file: JavaFile, { node }: Callback<JavaNode>): JavaNode[] {
  const sort = sortsOf(file).find(({ comparator }) => comparator && file.callbackOf(comparator)?.node === node);
  const parts = sort ? descendantsOf(sort.subject).flatMap((part) => descendantsOf(valueOf(file, part))) : [];
  return parts.filter(({ parent }) => {
    const maker = parent?.type === "argument_list" && parent.parent ? file.callOf(parent.parent) : undefined;
    return parent?.type === "array_initializer" || file.library.is(maker, "of-arguments") || maker?.name === "asList";
  });
}
