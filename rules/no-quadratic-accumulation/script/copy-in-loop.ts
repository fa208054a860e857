/** `all = [...all, x]` and its kin, in a loop. */

import { type Append, collectingOf, type Repetition, walkOf } from "#analysis/loops";
import { lyingIn, placeOf, userOf, type Variable, variableOf } from "#analysis/syntax";
import { type Edit, type PipelineRewrite, quote, replace, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { type Node, type NodeOf, type ScriptFile, unwrap } from "#script/syntax";
import { rewriteCollecting } from "#script/write";
import { firstUsingLoopOf, growthAround, type GrowthLanguage, runsWithin, usesIn } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { hasFixedPasses, mayBeLong } from "./passes.ts";
import { addedValuesOf } from "./added-values.ts";
import { copiesElements, type Copy, copyOf, escapes, outerConditionalOf, replacementFor } from "./copies.ts";
import { inPlaceOf, inPlaceRewrite, isFreshAs, isQuery } from "./in-place.ts";

type Assignment = NodeOf<"AssignmentExpression">;

/** The `=` of an assignment whose value may spread or concatenate something. */
const MAY_COPY =
  /=(?<!\b(?:const|let|var) [\w$]+ =)(?![>=])(?=\s*(?:[[{][^;=]{0,200}?\.\.\.|[^;=]{0,120}?(?:\.concat\(|Object\.assign\(|[[{]\s*\.\.\.)))/g;

export function* copiesInLoops(file: ScriptFile, language: GrowthLanguage<Node>): Generator<Finding<MessageId>> {
  for (const assignment of file.nodesAt(MAY_COPY, "AssignmentExpression")) {
    const result = assignment.left;
    const copy = copyAssignedBy(file, assignment);
    const repetition = copy && growthAround(language, assignment, result);
    if (!copy || !repetition || !copiesElements(file, copy, variableOf(file, result)?.initializer)) continue;
    if (replacesOwnKeys(file, copy, repetition) || hasFixedPasses(file, language, assignment)) continue;
    if (usesIn(file, result, repetition.scope).some((use) => escapes(file, use))) continue;

    const pipeline = asPipeline(file, assignment, copy, repetition);
    const data = { better: pipeline?.methods ?? replacementFor(copy), result: quote(file.textOf(result)) };
    const rewrites = [pipeline ?? inPlace(file, assignment, copy, repetition)];
    const isLong = mayBeLong(file, repetition);
    if (!isLong && !rewrites.some(Boolean)) continue;
    // `push(x)` on a local is shorter than the copy, whatever the length.
    const addsSingles = !!addedValuesOf(file, copy, copy.after)?.every(({ isSpread }) => !isSpread);
    const isPlainer = !!pipeline || (copy.kind === "array" && copy.before.length === 0 && addsSingles && !!rewrites[0]);
    yield { at: copy.at, messageId: "copies", data, rewrites, isPedantic: !isPlainer && !isLong };
  }
}

function copyAssignedBy(file: ScriptFile, { operator, left, right }: Assignment): Copy | undefined {
  if (operator !== "=") return undefined;
  return usesIn(file, left, right)
    .flatMap((read) => copyOf(file, read) ?? [])
    .find((copy) => outerConditionalOf(file, copy.node) === unwrap(right));
}

function asPipeline(
  file: ScriptFile,
  assignment: Assignment,
  copy: Copy,
  { scope, call }: Repetition<Node>,
): PipelineRewrite | undefined {
  const isAppend = copy.kind === "array" && copy.before.length === 0 && copy.node === assignment.right;
  const [added, ...others] = (isAppend && addedValuesOf(file, copy, copy.after)) || [];
  const loop = call ? placeOf(file, scope)?.statement : scope;
  const walk = loop && walkOf(file, loop);
  if (!added || others.length > 0 || !walk) return undefined;
  const append: Append<Node> = { kind: added.isSpread ? "all" : "one", target: copy.read, value: added.value };
  const collecting = collectingOf(file, walk, (expression) => (expression === assignment ? append : undefined));
  return collecting && rewriteCollecting(file, collecting);
}

function inPlace(
  file: ScriptFile,
  assignment: Assignment,
  copy: Copy,
  repetition: Repetition<Node>,
): Rewrite | undefined {
  const variable = variableOf(file, assignment.left);
  const isStatement = userOf(file, assignment)?.type === "ExpressionStatement";
  if (variable?.kind !== "local" || !isStatement || copy.node !== assignment.right) return undefined;
  const start = variable.initializer;
  const change = start && inPlaceOf(file, copy, { value: start, type: writtenTypeOf(file, variable) });
  if (!change) return undefined;

  const loop = firstUsingLoopOf(file, variable, repetition);
  const isOwn =
    isFreshAs(file, copy, start) && !!loop && runsWithin(file, assignment, loop) && !isShared(file, variable, loop);
  return inPlaceRewrite(variable.name, [...asConstant(variable), replace(assignment, change)], isOwn);
}

/** Whether the loop walks or stores the accumulator, or sets it to a value that others may hold. */
function isShared(file: ScriptFile, { reads, writes }: Variable<Node>, loop: Node): boolean {
  const isCopied = ({ parent }: Node): boolean =>
    parent?.type === "AssignmentExpression" &&
    copyAssignedBy(file, parent)?.node === parent.right &&
    parent.parent.type === "ExpressionStatement";
  const isHarmless = (read: Node): boolean => !!copyOf(file, read) || isQuery(file, read);
  return !lyingIn(reads, loop).every(isHarmless) || !lyingIn(writes, loop).every(isCopied);
}

/** `for (const key of Object.keys(all)) all = { ...all, [key]: … }` adds no key. */
function replacesOwnKeys(file: ScriptFile, { kind, read }: Copy, { source }: Repetition<Node>): boolean {
  const walked = source && file.callOf(source)?.args[0];
  return kind === "object" && !!walked && file.same(walked, read);
}

function writtenTypeOf(file: ScriptFile, { declarator, initializer }: Variable<Node>): string | undefined {
  const annotation = declarator.type === "VariableDeclarator" ? declarator.id.typeAnnotation : undefined;
  if (annotation) return file.textOf(annotation.typeAnnotation);
  if (initializer?.type === "TSAsExpression") return file.textOf(initializer.typeAnnotation);
  return initializer?.type === "NewExpression" ? file.textOf(initializer.callee) : undefined;
}

/** `let` becomes `const` when its only assignment goes. */
function asConstant({ statement, writes }: Variable<Node>): Edit[] {
  if (statement?.type !== "VariableDeclaration" || statement.kind !== "let") return [];
  const [start] = statement.range;
  const isAssignedOnce = statement.declarations.length === 1 && writes.length === 1;
  return isAssignedOnce ? [replace({ range: [start, start + "let".length] }, "const")] : [];
}
