import { isPartOfFirst, type Samples, seedsOf, type Shape, type Walk } from "#analysis/loops";
import { type Call, contains, ELEMENT, precedes, userOf, usesOfValue } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { isUnguarded } from "../emptiness.ts";
import type { MessageId } from "../messages.ts";
import { emptinessLanguageOf } from "./emptiness.ts";
import { throwsWhenEmpty } from "./samples.ts";

/** `let best = xs[0]; for (const x of xs) if (x > best) best = x;` */
export function* unguardedSeedOfLoop(
  file: ScriptFile,
  samples: Samples<Node>,
  walk: Walk<Node>,
): Generator<Finding<MessageId>> {
  const seed = seedsOf(file, samples, walk).find(({ list, value, shape, variable }) => {
    const uses = variable.reads.filter((read) => precedes(walk.node, read));
    return failsWhenEmpty(file, list, value, shape, uses);
  });
  if (seed) yield unguardedSeed(file, seed.list, seed.value, seed.shape);
}

/** `xs.reduce(f, xs[0])` */
export function* unguardedSeedOfReduce(
  file: ScriptFile,
  samples: Samples<Node>,
  { receiver, args, node }: Call<Node>,
): Generator<Finding<MessageId>> {
  const [, value] = args;
  if (!receiver || !value) return;
  const list = samples.wholeOf(receiver);
  const shape = samples.shapeOf(value, list);
  const isHarmless = node.parent?.type === "ExpressionStatement" && !throwsWhenEmpty(shape);
  if (isPartOfFirst(shape) && !isHarmless && failsWhenEmpty(file, list, value, shape, usesOfValue(file, node)))
    yield unguardedSeed(file, list, value, shape);
}

/** `uses` are those of the result: where one allows for `undefined`, the empty list is handled. */
function failsWhenEmpty(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>, uses: readonly Node[]): boolean {
  if (!mayBeArray(file, list) || !isUnguarded(emptinessLanguageOf(file), list, seed)) return false;
  if (throwsWhenEmpty(shape)) return true;
  return !isDeclaredOptional(file, seed) && !uses.some((use) => allowsForUndefined(file, use));
}

/** The seed's variable, or its function's result, has `undefined` in its type. */
function isDeclaredOptional(file: ScriptFile, seed: Node): boolean {
  const owner = file.functionOf(seed);
  const annotations = [
    owner && isFunction(owner) && owner.returnType,
    seed.parent?.type === "VariableDeclarator" && seed.parent.id.typeAnnotation,
  ];
  return annotations.some((annotation) => annotation && /\bundefined\b/.test(file.textOf(annotation)));
}

function allowsForUndefined(file: ScriptFile, use: Node): boolean {
  const user = userOf(file, use);
  const isNullTest = user?.type === "BinaryExpression" && /\b(?:null|undefined)\b/.test(file.textOf(user));
  const isOptionalRead = user?.type === "MemberExpression" && user.optional;
  return isTested(use) || isNullTest || isOptionalRead || user?.type === "LogicalExpression";
}

function unguardedSeed(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>): Finding<MessageId> {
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
