/** A `reduce` whose callback returns a copy of its accumulator. */

import { outcomesOf, returnsOf } from "#analysis/flow";
import { isShortByName } from "#analysis/lists";
import { isTiny } from "#analysis/loops";
import { contains, userOf, usesOfValue } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { elementTypeIn } from "#script/write";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { copiesElements, type Copy, copyOf, escapes, outerConditionalOf, replacementFor } from "./copies.ts";
import { foldAsPipeline, pipelineOf } from "./fold-as-pipeline.ts";
import { foldInPlace } from "./fold-in-place.ts";
import { type Fold, foldOf } from "./fold.ts";
import { mayBeLong } from "./passes.ts";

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
    if (!copiesElements(file, copy, start) || fold?.accumulator.reads.some((read) => escapes(file, read))) continue;

    reported.add(copy.node);
    // The compiler takes an array that is concatenated to a list of arrays for one element.
    const isAmbiguous = copy.by === "call" && /\]$|^\w*Array</.test(elementTypeIn(fold?.type ?? "") ?? "");
    const isRewritable =
      !!fold && !isAmbiguous && copies.length === 1 && !!start && contains(call.node, fold.callback.node);
    const spelled = isRewritable ? pipelineOf(file, fold, copy) : undefined;
    const pipeline = isRewritable && spelled && foldAsPipeline(file, fold, copy, spelled);
    const better = (pipeline || spelled)?.methods ?? replacementFor(copy);
    const isLong = mayBeLong(file, { scope: reducer, source });
    const rewrite = spelled ? pipeline : isRewritable && foldInPlace(file, fold, copy);
    if (!isLong && !spelled && !rewrite) continue;
    yield {
      at: copy.at,
      messageId: "copies",
      data: { better, result: quote(file.textOf(copy.read)) },
      isPedantic: !(spelled && copy.kind === "array") && !isLong,
      rewrites: [rewrite],
    };
  }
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
    usesOfValue(file, outerConditionalOf(file, node)).some((use) => returned.includes(outerConditionalOf(file, use)));
  return copies.filter(({ node, read }) => {
    const user = userOf(file, outerConditionalOf(file, node));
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
    const user = userOf(file, outerConditionalOf(file, node));
    return !!user && outcomes.includes(user.type === "Property" ? user.parent : user);
  };
  const parts = file.scopes.declaredBy(callback.node).filter(({ declarator }) => contains(pattern, declarator));
  return parts.flatMap(({ reads }) => reads.flatMap((read) => copyOf(file, read) ?? [])).filter(isPutBack);
}
