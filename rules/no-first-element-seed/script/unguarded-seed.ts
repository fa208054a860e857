import { isPartOfFirst, passOf, type Samples, type SampleTest, seedsOf, type Shape, walkOf } from "#analysis/loops";
import { type Call, contains, ELEMENT, precedes, userOf, usesOfValue } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { sampleTestsOfLoop, sampleTestsOfSearch } from "../checked-sample.ts";
import { isUnguarded } from "../emptiness.ts";
import type { MessageId } from "../messages.ts";
import { emptinessLanguageOf } from "./emptiness.ts";
import { eagerSampleOf, throwsWhenEmpty } from "./samples.ts";

const USE_FOLD = ", or use `reduce()` with a neutral start";

/** `let best = xs[0]; for (const x of xs) if (x > best) best = x;` */
export function* unguardedSeedOfLoop(
  file: ScriptFile,
  samples: Samples<Node>,
  loop: Node,
): Generator<Finding<MessageId>> {
  const walk = passOf(file, loop);
  if (!walk) return;
  const seed = seedsOf(file, samples, walk).find(({ list, value, shape, variable }) => {
    const uses = variable.reads.filter((read) => precedes(walk.node, read));
    return (uses.length > 0 || throwsWhenEmpty(shape)) && failsWhenEmpty(file, list, value, shape, uses);
  });
  if (seed) yield unguardedSeed(file, seed.list, seed.value, seed.shape, seed.role === "fold" ? USE_FOLD : "");
  const whole = seed ? undefined : walkOf(file, loop);
  if (whole)
    yield* unguardedCheck(file, samples, samples.wholeOf(whole.source), sampleTestsOfLoop(file, samples, whole));
}

/** `const owner = rows[0].owner; rows.find((row) => row.owner !== owner)` */
export function* unguardedSampleOfSearch(
  file: ScriptFile,
  samples: Samples<Node>,
  search: Call<Node>,
): Generator<Finding<MessageId>> {
  const list = search.receiver && samples.wholeOf(search.receiver);
  if (list) yield* unguardedCheck(file, samples, list, sampleTestsOfSearch(file, samples, list, search));
}

function* unguardedCheck(
  file: ScriptFile,
  samples: Samples<Node>,
  list: Node,
  tests: readonly SampleTest<Node>[],
): Generator<Finding<MessageId>> {
  const sample = eagerSampleOf(file, samples, list, tests);
  if (!sample || !mayBeArray(file, list) || !isUnguarded(emptinessLanguageOf(file), list, sample)) return;
  const data = { seed: quote(file.textOf(sample)), list: quote(file.textOf(list)), outcome: "throws", otherwise: "" };
  yield { at: sample, messageId: "unguardedSeed", data };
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
    yield unguardedSeed(file, list, value, shape, USE_FOLD);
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

function unguardedSeed(
  file: ScriptFile,
  list: Node,
  seed: Node,
  shape: Shape<Node>,
  otherwise: string,
): Finding<MessageId> {
  const throws = throwsWhenEmpty(shape);
  // In `cost(xs[0])` it is the argument that is `undefined`.
  const [read = seed] =
    throws || shape.text === ELEMENT ? [] : shape.firstReads.filter((first) => contains(seed, first));
  const data = {
    seed: quote(file.textOf(read)),
    list: quote(file.textOf(list)),
    outcome: throws ? "throws" : "reads `undefined`",
    otherwise,
  };
  return { at: seed, messageId: "unguardedSeed", data };
}
