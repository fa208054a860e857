/** A `reduce` whose callback returns a copy of its accumulator. */

import { usesOfValue } from "../../src/analysis/pipeline.ts";
import { isTiny } from "../../src/analysis/repetition.ts";
import { returnsOf } from "../../src/analysis/returns.ts";
import { contains, placeOf, userOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { Call, Callback, Variable } from "../../src/analysis/view.ts";
import { replace } from "../../src/rewrite/edit.ts";
import { linesAt } from "../../src/rewrite/layout.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { isFunction, type Node, unwrap } from "../../src/script/node.ts";
import { styleOf } from "../../src/script/style.ts";
import type { GrowthLanguage } from "./growth.ts";
import type { MessageId } from "./index.ts";
import { carrierOf, copiesElements, type Copy, copyOf, isEmptyLiteral, keepsVersion } from "./script-copies.ts";
import { foldAsPipeline } from "./script-fold-pipelines.ts";
import { betterThan, inPlaceOf } from "./script-in-place.ts";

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
    const fold = foldOf(file, call);
    const copies = fold ? returnedCopiesOf(file, fold) : [];
    const [copy] = copies;
    if (!fold || !copy || reported.has(copy.node) || !call.args[0]) continue;
    const start = copy.read.type === "Identifier" ? call.args[1] : undefined;
    if (!language.walkedBy(call, call.args[0]) || isTiny(language, fold.source)) continue;
    if (!copiesElements(file, copy, start) || fold.accumulator.reads.some((read) => keepsVersion(file, read))) continue;

    reported.add(copy.node);
    const isRewritable = copies.length === 1 && !!start && contains(call.node, fold.callback.node);
    const pipeline = isRewritable ? foldAsPipeline(file, fold, copy) : undefined;
    const data = { better: pipeline?.methods ?? betterThan(copy), result: quote(file.textOf(copy.read)) };
    const rewrite = pipeline ?? (isRewritable && inPlace(file, fold, copy));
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

/** `acc.push(x); return acc;` */
function inPlace(file: ScriptFile, { call, callback, accumulator, type }: Fold, copy: Copy): Rewrite | undefined {
  const change = inPlaceOf(file, copy, type);
  const [, seed] = call.args;
  if (!change || !seed) return undefined;
  const { semicolon } = styleOf(file);
  const statements = [change.text + semicolon, `return ${accumulator.name}${semicolon}`];
  const isFresh = isEmptyLiteral(seed, copy.kind) || unwrap(seed).type === "NewExpression";
  const returnsOthers = returnsOf(file, callback).some(
    ({ value }) => !value || (value !== copy.node && file.textOf(value) !== accumulator.name),
  );
  const rewrite = {
    label: `Add to \`${accumulator.name}\` in place.`,
    caveats: [
      ...change.caveats,
      (!isFresh || returnsOthers) && suggestOnly(`This assumes that nothing else holds \`${accumulator.name}\`.`),
    ],
  };

  const { parent } = copy.node;
  if (parent?.type === "ReturnStatement" && placeOf(file, parent)?.statement === parent) {
    return { ...rewrite, edits: [replace(parent, linesAt(file.text, parent.range[0], statements))] };
  }
  if (callback.body !== copy.node) return undefined;
  const arrow = file.sourceCode.getTokenBefore(copy.node, ({ value }) => value === "=>");
  const block = linesAt(file.text, callback.node.range[0], [" {", ...statements.map((line) => `\t${line}`), "}"]);
  return arrow
    ? { ...rewrite, edits: [replace({ range: [arrow.range[1], callback.node.range[1]] }, block)] }
    : undefined;
}
