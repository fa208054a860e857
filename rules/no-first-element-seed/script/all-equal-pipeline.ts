import { type Samples, variablesOfSamples } from "#analysis/loops";
import { type Call, ELEMENT, isConstant, pipelineEndingAt, type Variable, variableOf } from "#analysis/syntax";
import { replace } from "#rewrite";
import type { Finding } from "#rule";
import { emptinessAt } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, unlessArray } from "#script/types";
import type { MessageId } from "../messages.ts";
import { EMPTY_IS_EQUAL, unguardedSample, withoutDeclarations } from "../unguarded-sample.ts";
import { eagerSampleOf, inlineSample } from "./samples.ts";

/** `const sample = xs[0].key; xs.every((x) => x.key === sample)` */
export function* allEqualPipeline(
  file: ScriptFile,
  samples: Samples<Node>,
  call: Call<Node>,
): Generator<Finding<MessageId>> {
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
  const inlined = inlineSample(file, samples, list, variablesOfSamples(tests), callback.result);
  const rewrite = inlined && {
    label: "Read the first element inside the callback.",
    edits: withoutDeclarations(file, inlined.moved, [replace(callback.result, inlined.printer.text(callback.result))]),
    caveats: [EMPTY_IS_EQUAL, unlessArray(file, list)],
  };
  yield unguardedSample(file, { list, sample: eager, method: call.name }, rewrite);
}
