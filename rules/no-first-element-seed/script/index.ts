import { isPartOfFirst, mayBeSeeded, seedsOf, type Shape } from "#analysis/loops";
import { contains, ELEMENT, precedes, userOf, usesOfValue } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { emptinessAt, samplesOf, searchesOf, walksOf } from "#script/idioms";
import { isFunction, isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { isOwnerAsked, mayArriveEmpty } from "../arrival.ts";
import type { MessageId } from "../messages.ts";
import { allEqualLoop, allEqualPipeline } from "./all-equal.ts";
import { arrivalsIn } from "./arrivals.ts";
import { throwsWhenEmpty } from "./samples.ts";

type Found = Finding<MessageId>;

const READS_FIRST = /\[\s*0\s*\]|\(\s*0\s*\)|\b(?:const|let|var)\s*\[/;

export function* script(file: ScriptFile): Generator<Found> {
  if (!READS_FIRST.test(file.text)) return;
  const samples = samplesOf(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("every", "some")) yield* allEqualPipeline(file, samples, call);
  for (const walk of walksOf(file, (_, loop) => mayBeSeeded(file, loop))) {
    const seed = seedsOf(file, samples, walk).find(({ list, value, shape, variable }) =>
      isUnguarded(
        file,
        list,
        value,
        shape,
        variable.reads.filter((read) => precedes(walk.node, read)),
      ),
    );
    if (seed) yield unguardedSeed(file, seed.list, seed.value, seed.shape);
  }
  for (const { receiver, args, node } of file.calls("reduce", "reduceRight")) {
    const [, value] = args;
    if (!receiver || !value) continue;
    const list = samples.wholeOf(receiver);
    const shape = samples.shapeOf(value, list);
    const isHarmless = node.parent?.type === "ExpressionStatement" && !throwsWhenEmpty(shape);
    if (isPartOfFirst(shape) && !isHarmless && isUnguarded(file, list, value, shape, usesOfValue(file, node)))
      yield unguardedSeed(file, list, value, shape);
  }
}

/** `uses` are those of the result: where one allows for `undefined`, the empty list is handled. */
function isUnguarded(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>, uses: readonly Node[]): boolean {
  if (!mayBeArray(file, list) || emptinessAt(file, list, seed) !== "unchecked") return false;
  if (!mayArriveEmpty(arrivalsIn(file), list) || isOwnerAsked(file, list, seed)) return false;
  if (throwsWhenEmpty(shape)) return true;
  const owner = file.functionOf(seed);
  const annotations = [
    owner && isFunction(owner) && owner.returnType,
    seed.parent?.type === "VariableDeclarator" && seed.parent.id.typeAnnotation,
  ];
  if (annotations.some((annotation) => annotation && /\bundefined\b/.test(file.textOf(annotation)))) return false;
  return !uses.some((use) => {
    const user = userOf(file, use);
    const isNullTest = user?.type === "BinaryExpression" && /\b(?:null|undefined)\b/.test(file.textOf(user));
    return (
      isTested(use) ||
      isNullTest ||
      user?.type === "LogicalExpression" ||
      (user?.type === "MemberExpression" && user.optional)
    );
  });
}

function unguardedSeed(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>): Found {
  const throws = throwsWhenEmpty(shape);
  // In `cost(xs[0])` it is the argument that is `undefined`.
  const [read = seed] =
    throws || shape.text === ELEMENT ? [] : shape.firstReads.filter((first) => contains(seed, first));
  const data = {
    seed: quote(file.textOf(read)),
    list: quote(file.textOf(list)),
    outcome: throws ? "throws" : "reads `undefined`",
    remedy: "`reduce()` with a neutral start",
  };
  return { at: seed, messageId: "unguardedSeed", data };
}
