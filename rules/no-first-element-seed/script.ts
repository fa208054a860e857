import { headOf } from "../../src/analysis/loops/head.ts";
import type { Search } from "../../src/analysis/loops/search.ts";
import { isPartOfFirst, seedsOf } from "../../src/analysis/loops/seeds.ts";
import { pipelineEndingAt, usesOfValue } from "../../src/analysis/pipeline.ts";
import { ELEMENT, type Samples, type SampleTest, type Shape, variablesOfSamples } from "../../src/analysis/samples.ts";
import { contains, isConstant, precedes, userOf, variableOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { Call, Variable } from "../../src/analysis/view.ts";
import { primary } from "../../src/rewrite/code.ts";
import { type Edit, replace } from "../../src/rewrite/edit.ts";
import { removeStatements } from "../../src/rewrite/layout.ts";
import type { Printer } from "../../src/rewrite/printer.ts";
import { rewriteSearch } from "../../src/rewrite/search.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import { emptinessAt } from "../../src/script/emptiness.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { isFunction, isTested, type Node } from "../../src/script/node.ts";
import { printerOf } from "../../src/script/printing.ts";
import { mayBeArray, unlessArray } from "../../src/script/receivers.ts";
import { searchLanguageOf } from "../../src/script/search-calls.ts";
import { typeOf } from "../../src/script/types/type-of.ts";
import { samplesOf, searchesOf, walksOf } from "../../src/script/walks.ts";
import type { MessageId } from "./index.ts";

type Found = Finding<MessageId>;

const EMPTY_IS_EQUAL = suggestOnly("An empty list then counts as all equal.");

export function* script(file: ScriptFile): Generator<Found> {
  const samples = samplesOf(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("every", "some")) yield* allEqualPipeline(file, samples, call);
  for (const walk of walksOf(file)) {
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
    if (isPartOfFirst(shape) && isUnguarded(file, list, value, shape, usesOfValue(file, node)))
      yield unguardedSeed(file, list, value, shape);
  }
}

/** `const sample = xs[0].key; for (const x of xs) if (x.key !== sample) return false;` */
function* allEqualLoop(file: ScriptFile, samples: Samples<Node>, search: Search<Node>): Generator<Found> {
  const check = samples.allEqualCheckOf(search);
  if (!check) return;
  const { list, tests } = check;
  const { walk } = search;
  const variables = variablesOfSamples(tests);
  const eager = eagerSampleOf(tests);
  const isGuarded = emptinessAt(file, list, walk.node) !== "unchecked";
  const inlined = eager && !isGuarded ? inlining(file, samples, list, variables, walk.node) : undefined;
  // The first element agrees with itself, unless its key is `NaN`.
  const isReflexive = tests.every(({ key }) => !/number|unknown|mixed/.test(typeOf(file, key).kind));
  const language = searchLanguageOf(file);
  const rewrite = rewriteSearch(
    { ...language, printer: inlined?.printer ?? language.printer },
    isReflexive ? { ...search, walk: { ...walk, skipped: 0 } } : search,
  );
  const data = { method: rewrite?.method ?? "every", list: quote(file.textOf(list)) };
  if (eager && !isGuarded) {
    const rewrites = [
      rewrite &&
        inlined && {
          ...rewrite,
          edits: [...inlined.removals(rewrite.edits), ...rewrite.edits],
          caveats: [EMPTY_IS_EQUAL, ...rewrite.caveats],
        },
    ];
    yield { at: eager, messageId: "unguardedSample", data: { ...data, sample: quote(file.textOf(eager)) }, rewrites };
  } else if (rewrite) {
    const caveats = [!isGuarded && suggestOnly("An empty list counts as all equal."), ...rewrite.caveats];
    yield { at: headOf(file, walk.node), messageId: "allEqual", data, rewrites: [{ ...rewrite, caveats }] };
  }
}

/** `const sample = xs[0].key; xs.every((x) => x.key === sample)` */
function* allEqualPipeline(file: ScriptFile, samples: Samples<Node>, call: Call<Node>): Generator<Found> {
  const isStep = ({ name, args }: Call<Node>): boolean =>
    name === "map" || (name === "slice" && isConstant(file, args[0], 1));
  const callback = call.args[0] && isFunction(call.args[0]) ? file.callbackOf(call.args[0]) : undefined;
  if (!call.receiver || !callback?.result || callback.result.type === "CallExpression") return;
  const { source, steps } = pipelineEndingAt(file, call.receiver, isStep);
  const list = samples.wholeOf(source);
  const currentIn =
    (parameter: Variable<Node> | undefined, shape: string) =>
    (node: Node): string | undefined =>
      parameter && variableOf(file, node) === parameter ? shape : undefined;
  let shape = ELEMENT;
  for (const { args } of steps.filter(({ name }) => name === "map")) {
    const mapper = args[0] && file.callbackOf(args[0]);
    if (!mapper?.result) return;
    shape = samples.shapeOf(mapper.result, list, currentIn(mapper.parameters[0]?.variable, shape)).text;
  }
  const tests = samples.agreementOf(
    callback.result,
    call.name === "every",
    list,
    currentIn(callback.parameters[0]?.variable, shape),
  );
  const eager = tests && eagerSampleOf(tests);
  if (!eager || !mayBeArray(file, list) || emptinessAt(file, list, eager) !== "unchecked") return;
  const inlined = inlining(file, samples, list, variablesOfSamples(tests), callback.result);
  const edits = inlined && [replace(callback.result, inlined.printer.text(callback.result))];
  yield {
    at: eager,
    messageId: "unguardedSample",
    data: { method: call.name, list: quote(file.textOf(list)), sample: quote(file.textOf(eager)) },
    rewrites: [
      edits && {
        label: "Read the first element inside the callback.",
        edits: [...inlined.removals(edits), ...edits],
        caveats: [EMPTY_IS_EQUAL, unlessArray(file, list)],
      },
    ],
  };
}

/** A value that is read from the first element before the walk starts, and so throws when there is none. */
function eagerSampleOf(tests: readonly SampleTest<Node>[]): Node | undefined {
  const isReadFrom = (node: Node | undefined): boolean => {
    const owner =
      node?.type === "MemberExpression" && !node.optional
        ? node.object
        : node?.type === "CallExpression"
          ? node.callee
          : undefined;
    return (
      !!owner &&
      (isReadFrom(owner) ||
        tests.some(
          ({ sample }) =>
            sample.firstReads.some((read) => contains(owner, read)) ||
            sample.through.some(({ reads }) => reads.some((read) => contains(owner, read))),
        ))
    );
  };
  return variablesOfSamples(tests)
    .map(({ initializer }) => initializer)
    .find(
      (value) =>
        value?.type !== "ChainExpression" &&
        isReadFrom(value?.type === "TSNonNullExpression" ? value.expression : value),
    );
}

/** Writes the sample out where it is used, if it has no other use. */
function inlining(
  file: ScriptFile,
  samples: Samples<Node>,
  list: Node,
  variables: readonly Variable<Node>[],
  place: Node,
): { printer: Printer<Node>; removals: (others: readonly Edit[]) => Edit[] } | undefined {
  if (!samples.serveOnly(variables, [place])) return undefined;
  const printer = variables.reduce(
    (inner, { reads, initializer }) =>
      inner.replacing(reads, initializer ? inner.code(initializer) : primary(`${file.textOf(list)}[0]`)),
    printerOf(file),
  );
  return {
    printer,
    removals: (others) =>
      removeStatements(
        file.text,
        variables.flatMap(({ statement }) => statement ?? []),
        others,
      ),
  };
}

/** `uses` are those of the result: where one allows for `undefined`, the empty list is handled. */
function isUnguarded(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>, uses: readonly Node[]): boolean {
  if (!mayBeArray(file, list) || emptinessAt(file, list, seed) !== "unchecked") return false;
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

function throwsWhenEmpty({ text }: Shape<Node>): boolean {
  return new RegExp(`${ELEMENT}\\s*[.[]`).test(text);
}

function unguardedSeed(file: ScriptFile, list: Node, seed: Node, shape: Shape<Node>): Found {
  const outcome = throwsWhenEmpty(shape) ? "throws" : "has no element to read";
  const data = {
    seed: quote(file.textOf(seed)),
    list: quote(file.textOf(list)),
    outcome,
    remedy: "`reduce()` with a neutral start",
  };
  return { at: seed, messageId: "unguardedSeed", data };
}
