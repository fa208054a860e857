import { headOf, type Samples, type Search, variablesOfSamples } from "#analysis/loops";
import { type Call, ELEMENT, isConstant, pipelineEndingAt, rootOf, type Variable, variableOf } from "#analysis/syntax";
import { quote, replace, rewriteSearch, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { emptinessAt } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf, unlessArray } from "#script/types";
import { searchLanguageOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { eagerSampleOf, inlining } from "./samples.ts";

type Found = Finding<MessageId>;

const EMPTY_IS_EQUAL = suggestOnly("An empty list then counts as all equal.");

/** `const sample = xs[0].key; for (const x of xs) if (x.key !== sample) return false;` */
export function* allEqualLoop(file: ScriptFile, samples: Samples<Node>, search: Search<Node>): Generator<Found> {
  const check = samples.allEqualCheckOf(search);
  if (!check) return;
  const { list, tests } = check;
  const { walk } = search;
  const variables = variablesOfSamples(tests);
  const eager = eagerSampleOf(file, samples, list, tests);
  const isGuarded = emptinessAt(file, list, walk.node) !== "unchecked";
  const inlined = eager && !isGuarded ? inlining(file, samples, list, variables, walk.node) : undefined;
  const isReflexive = tests.every(({ key }) => equalsItself(file, key));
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

/** `NaN` does not, nor does an object that is made anew each time. */
function equalsItself(file: ScriptFile, key: Node): boolean {
  const { kind } = typeOf(file, key);
  if (/number|unknown|mixed/.test(kind)) return false;
  return /string|boolean|bigint/.test(kind) || !!rootOf(file, key);
}

/** `const sample = xs[0].key; xs.every((x) => x.key === sample)` */
export function* allEqualPipeline(file: ScriptFile, samples: Samples<Node>, call: Call<Node>): Generator<Found> {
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
  const eager = tests && eagerSampleOf(file, samples, list, tests);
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
