/** A `reduce` whose callback returns a copy of its accumulator. */

import { outcomesOf, returnsOf } from "#analysis/flow";
import { isShortByName } from "#analysis/lists";
import { isTiny } from "#analysis/loops";
import { type Call, type Callback, contains, userOf, usesOfValue, type Variable } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile, unwrap } from "#script/syntax";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { carrierOf, copiesElements, type Copy, copyOf, keepsVersion } from "./copies.ts";
import { foldInPlace } from "./fold-in-place.ts";
import { foldAsPipeline } from "./fold-pipelines.ts";
import { betterThan } from "./in-place.ts";

export interface Fold {
  readonly call: Call<Node>;
  readonly source: Node;
  readonly callback: Callback<Node>;
  readonly accumulator: Variable<Node>;
  /** The accumulator's type, where the code writes it. */
  readonly type: string | undefined;
}

export function* copiesInFolds(file: ScriptFile, language: GrowthLanguage<Node>): Generator<Finding<MessageId>> {
  const reported = new Set<Node>();
  for (const call of file.calls("reduce", "reduceRight")) {
    const {
      receiver: source,
      args: [reducer],
    } = call;
    const fold = foldOf(file, call);
    const copies = fold ? returnedCopiesOf(file, fold) : returnedPartsOf(file, reducer);
    const [copy] = copies;
    if (!source || !reducer || !copy || reported.has(copy.node)) continue;
    const start = fold && copy.read.type === "Identifier" ? call.args[1] : undefined;
    if (!language.walkedBy(call, reducer) || isTiny(language, source) || isShortByName(file, source)) continue;
    if (!copiesElements(file, copy, start) || fold?.accumulator.reads.some((read) => keepsVersion(file, read)))
      continue;

    reported.add(copy.node);
    const isRewritable = !!fold && copies.length === 1 && !!start && contains(call.node, fold.callback.node);
    const pipeline = isRewritable ? foldAsPipeline(file, fold, copy) : undefined;
    const data = { better: pipeline?.methods ?? betterThan(copy), result: quote(file.textOf(copy.read)) };
    const rewrite = pipeline ?? (isRewritable && foldInPlace(file, fold, copy));
    yield { at: copy.at, messageId: "copies", data, rewrites: [rewrite] };
  }
}

function foldOf(file: ScriptFile, call: Call<Node>): Fold | undefined {
  const {
    receiver: source,
    args: [reducer, seed],
    node,
  } = call;
  const callback = reducer && file.callbackOf(reducer);
  const first = callback?.parameters[0];
  if (!source || !callback || !first?.variable || (isFunction(callback.node) && callback.node.async)) return undefined;
  const written =
    (node.type === "CallExpression" ? node.typeArguments?.params[0] : undefined) ??
    (first.node.type === "Identifier" ? first.node.typeAnnotation?.typeAnnotation : undefined) ??
    (isFunction(callback.node) ? callback.node.returnType?.typeAnnotation : undefined) ??
    (seed?.type === "TSAsExpression" || seed?.type === "TSTypeAssertion" ? seed.typeAnnotation : undefined);
  return { call, source, callback, accumulator: first.variable, type: written && file.textOf(written) };
}

/** Copies of the accumulator, or of one of its properties, that become the next accumulator. */
function returnedCopiesOf(file: ScriptFile, { accumulator, callback }: Fold): Copy[] {
  const copies = accumulator.reads.flatMap((read) => {
    const user = userOf(file, read);
    const isProperty = user?.type === "MemberExpression" && !user.computed;
    return copyOf(file, read) ?? (isProperty ? copyOf(file, user) : undefined) ?? [];
  });
  if (copies.length === 0) return [];
  const returned = returnsOf(file, callback).flatMap(({ value }) => (value ? [unwrap(value)] : []));
  const isReturned = (node: Node): boolean =>
    usesOfValue(file, carrierOf(file, node)).some((use) => returned.includes(carrierOf(file, use)));
  return copies.filter(({ node, read }) => {
    const user = userOf(file, carrierOf(file, node));
    if (read.type !== "Identifier") return user?.type === "Property" && isReturned(user.parent);
    return isReturned(node) || (user?.type === "AssignmentExpression" && accumulator.writes.includes(user.left));
  });
}

/** `([yes, no], x) => [[...yes, x], no]`: copies of what the first parameter takes apart, put together again. */
function returnedPartsOf(file: ScriptFile, reducer: Node | undefined): Copy[] {
  const callback = reducer && file.callbackOf(reducer);
  const pattern = callback?.parameters[0]?.node;
  if (!callback || (pattern?.type !== "ArrayPattern" && pattern?.type !== "ObjectPattern")) return [];
  const outcomes = outcomesOf(file, callback).map(unwrap);
  const isPutBack = ({ node }: Copy): boolean => {
    const user = userOf(file, carrierOf(file, node));
    return !!user && outcomes.includes(user.type === "Property" ? user.parent : user);
  };
  const parts = file.scopes.declaredBy(callback.node).filter(({ declarator }) => contains(pattern, declarator));
  return parts.flatMap(({ reads }) => reads.flatMap((read) => copyOf(file, read) ?? [])).filter(isPutBack);
}
