import { isSameShape, type Samples, type Shape, variablesOfSamples } from "#analysis/loops";
import { ELEMENT, isConstant, numberOf, originOf, type Variable, variableOf } from "#analysis/syntax";
import { emptinessAt, openerOf, streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { methodReferenceOf } from "#java/types";
import { fitInto, stepsOf } from "#java/write";
import { replace, type Rewrite, type SearchCall } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { areCheapToRepeat, EMPTY_IS_EQUAL, unguardedSample, withoutDeclarations } from "../unguarded-sample.ts";
import { distinctCall, meansEquals } from "./distinct.ts";
import { isWorthInlining } from "./emptiness.ts";

/** Stands for the index in a stream over a range, until a stage looks the element up. */
const INDEX = "#";

/** `T sample = xs.get(0).key(); xs.stream().allMatch(x -> x.key().equals(sample))`, also over a range of indices. */
export function* allEqualPipeline(
  file: JavaFile,
  samples: Samples<JavaNode>,
  match: JavaCall,
): Generator<Finding<MessageId>> {
  const stream = streamEndingAt(file, match.node);
  if (!stream) return;
  const list = stream.collection ? samples.wholeOf(stream.collection) : rangedList(file, openerOf(file, stream.source));
  if (!list) return;
  const shape = stream.steps
    .slice(0, -1)
    .reduce<string | undefined>(
      (before, step) => before && shapeAfter(file, samples, list, before, step),
      stream.collection ? ELEMENT : INDEX,
    );
  const check = shape === undefined ? undefined : checkOf(file, samples, list, shape, match);
  if (!check) return;
  const { through, text, firstReads } = check.sample;
  const sample = through[0]?.initializer ?? (check.isEager ? firstReads[0] : undefined);
  if (!sample || emptinessAt(file, list, sample) !== "unchecked" || !isWorthInlining(file, list, through)) return;

  const distinct =
    check.meansEquals && stream.through.length === 0
      ? distinctCall(file, match.node, list, text, match.name !== "anyMatch")
      : undefined;
  const rewrite = distinct
    ? withDistinct(file, match, distinct)
    : !check.isEager && withSampleInside(file, match, through);
  yield unguardedSample(
    file,
    { list, sample, method: check.meansEquals ? "distinct" : match.name },
    rewrite &&
      samples.serveOnly(through, [match.node]) && {
        ...rewrite,
        edits: withoutDeclarations(file, through, rewrite.edits),
      },
  );
}

function withDistinct(file: JavaFile, { node }: JavaCall, { imports = [], code }: SearchCall): Rewrite {
  const edits = [...imports, replace(node, fitInto(file, node, code))];
  return { label: "Use `distinct()`.", edits, caveats: [EMPTY_IS_EQUAL] };
}

function withSampleInside(
  file: JavaFile,
  { args: [lambda] }: JavaCall,
  variables: readonly Variable<JavaNode>[],
): Rewrite | undefined {
  const body = lambda && file.callbackOf(lambda)?.body;
  if (!body || !areCheapToRepeat(file, variables)) return undefined;
  const steps = stepsOf(file);
  const code = steps.printer.inlining(variables).whole(body);
  const { caveats = [] } = steps.callback([], code, body);
  return {
    label: "Read the first element inside the lambda.",
    edits: [replace(body, code)],
    caveats: [EMPTY_IS_EQUAL, ...caveats],
  };
}

/** `xs` in `IntStream.range(1, xs.size())`. */
function rangedList(file: JavaFile, opener: JavaCall | undefined): JavaNode | undefined {
  const [from, to] = opener?.name === "range" ? opener.args : [];
  const size = to && file.expressionOf(originOf(file, to));
  return size?.kind === "size" && (numberOf(file, from) ?? 2) <= 1 ? size.of : undefined;
}

/** Gives the shape of a lambda's parameter, and of the element that it picks where it is an index. */
function currentIn(
  file: JavaFile,
  list: JavaNode,
  shape: string,
  lambda: JavaNode,
): (node: JavaNode) => string | undefined {
  const parameter = file.callbackOf(lambda)?.parameters[0]?.variable;
  return (node) => {
    if (shape !== INDEX) return parameter && variableOf(file, node) === parameter ? shape : undefined;
    const read = file.expressionOf(node);
    const isLookup =
      read.kind === "element" &&
      read.index !== "first" &&
      variableOf(file, read.index) === parameter &&
      file.same(read.of, list);
    return isLookup ? ELEMENT : undefined;
  };
}

function shapeAfter(
  file: JavaFile,
  samples: Samples<JavaNode>,
  list: JavaNode,
  shape: string,
  { name, args: [argument] }: JavaCall,
): string | undefined {
  if (name === "boxed" || name === "parallel" || (name === "skip" && isConstant(file, argument, 1))) return shape;
  if (!file.library.is(name, "maps") || !argument) return undefined;
  const reference = methodReferenceOf(file, argument);
  if (reference && shape === INDEX)
    return reference.name === "get" && file.same(reference.receiver, list) ? ELEMENT : undefined;
  if (reference)
    return reference.kind === "unbound" || reference.kind === undefined ? `${shape}.${reference.name}()` : undefined;
  const result = file.callbackOf(argument)?.result;
  return result && samples.shapeOf(result, list, currentIn(file, list, shape, argument)).text;
}

function checkOf(
  file: JavaFile,
  samples: Samples<JavaNode>,
  list: JavaNode,
  shape: string,
  { name, args: [argument] }: JavaCall,
): { sample: Shape<JavaNode>; meansEquals: boolean; isEager: boolean } | undefined {
  if (!argument) return undefined;
  const reference = methodReferenceOf(file, argument);
  const call = file.callOf(argument);
  const givenToIsEqual = call?.name === "isEqual" ? call.args[0] : undefined;
  // `sample::equals` and `Predicate.isEqual(sample)` read the sample at once.
  const bound = reference?.name === "equals" ? reference.receiver : givenToIsEqual;
  if (bound) {
    const sample = samples.shapeOf(bound, list);
    return name === "allMatch" && sample.firstReads.length > 0 && isSameShape(sample.text, shape)
      ? { sample, meansEquals: true, isEager: true }
      : undefined;
  }
  const result = file.callbackOf(argument)?.result;
  const tests =
    (result && samples.agreementOf(result, name === "allMatch", list, currentIn(file, list, shape, argument))) ?? [];
  const [test] = tests;
  if (!test) return undefined;
  const sample = { ...test.sample, through: variablesOfSamples(tests) };
  return { sample, meansEquals: tests.length === 1 && meansEquals(file, test), isEager: false };
}
