/** One level of a collecting loop as a stream. */

import { type Level, type Stage, stagingOf, type Yield } from "#analysis/loops";
import { streamEndingAt, unlessPlainCollection } from "#java/idioms";
import {
  boxed,
  isInferredType,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  sameType,
  writtenTypeOf,
} from "#java/syntax";
import {
  convertsUnchecked,
  elementTypeOf,
  isAccessible,
  isRaw,
  isRawType,
  isSubtype,
  needsTarget,
  typeOf,
  typeOfVariable,
} from "#java/types";
import { caveatOfRetyping, chain, lambdaOf, streamOver } from "#java/write";
import {
  call,
  choice,
  type Code,
  conjunctionCode,
  doubting,
  madeOf,
  Precedence,
  primary,
  type Printer,
  quote,
  suggestOnly,
  within,
  write,
} from "#rewrite";

interface Stream {
  /** Such as `xs.stream()`. */
  readonly opening: Code;
  readonly steps: readonly Code[];
}

/** The body of a lambda, and the method that takes it. */
interface Body {
  readonly method: "filter" | "map" | "flatMap";
  readonly code: Code;
  /** The type argument, where the method would not infer it. */
  readonly typeArgument?: string | undefined;
}

const MOST_STAGES = 3;

/** `wanted` is the element type of the list, as it is written. */
export function streamOf(
  file: JavaFile,
  outer: Printer<JavaNode>,
  level: Level<JavaNode>,
  wanted: JavaNode,
): Stream | undefined {
  const { walk } = level;
  const staging = stagingOf(file, level);
  // A parallel stream that fills a list is a fault of another kind.
  const source = staging && !streamEndingAt(file, walk.source)?.isParallel ? streamOver(file, outer, walk) : undefined;
  if (!staging || !source || staging.stages.length > MOST_STAGES) return undefined;
  // `add` converts a raw element unchecked, which a collector does not.
  const isMapped = staging.stages.some(({ kind }) => kind === "yield");
  const last = staging.stages.findLast((stage) => stage.kind !== "filter");
  const kept = last && last.kind !== "yield" ? typeOfVariable(file, last.local.variable) : source.elementType;
  if (!isMapped && isRawType(file, kept) && writtenTypeOf(file, wanted)?.args.length) return undefined;
  const printer = source.printer.inlining(staging.inlined);
  const opens = source.steps[0] === "stream()";
  const steps = source.steps.slice(Number(opens)).map(primary);
  let isUnboxed = isPrimitive(source.elementType);
  for (const stage of staging.stages) {
    const body = bodyOf(file, printer, stage, wanted);
    if (!body || /[\r\n]/.test(body.code.text) || (isUnboxed && body.method === "flatMap")) return undefined;
    const inputType = stage.input ? boxed(typeOfVariable(file, stage.input)) : source.elementType;
    const method = isUnboxed && body.method === "map" ? "mapToObj" : body.method;
    const argument = lambdaOf(file, walk.node, stage.input?.name ?? source.name, body.code, inputType);
    steps.push(write`${body.typeArgument ? `<${body.typeArgument}>` : ""}${method}(${argument})`);
    isUnboxed &&= body.method === "filter";
  }
  const view = opens ? viewFor(file, outer, walk.source, steps[0]) : undefined;
  if (view) return { opening: madeOf([source.receiver, steps[0]!], call(view, "stream").text), steps: steps.slice(1) };
  return {
    opening: opens
      ? call(source.receiver, "stream")
      : madeOf([source.receiver], within(Precedence.primary, source.receiver)),
    steps: isUnboxed ? [...steps, primary("boxed()")] : steps,
  };
}

/** `map.values()`, where the first step only takes the values out of `map.entrySet()`. */
function viewFor(
  file: JavaFile,
  printer: Printer<JavaNode>,
  source: JavaNode,
  step: Code | undefined,
): Code | undefined {
  const { name, receiver } = file.callOf(source) ?? {};
  const part = /^map\((?:[\w.]+::|(\w+) -> \1\.)get(Key|Value)(?:\(\))?\)$/.exec(step?.text ?? "")?.[2];
  const isMap = name === "entrySet" && !!receiver && isSubtype(file, typeOf(file, receiver), "java.util.Map");
  return part && isMap ? call(printer.code(receiver), part === "Key" ? "keySet" : "values") : undefined;
}

function bodyOf(
  file: JavaFile,
  printer: Printer<JavaNode>,
  stage: Stage<JavaNode>,
  wanted: JavaNode,
): Body | undefined {
  if (stage.kind === "yield") return yieldBodyOf(file, printer, stage.yields, wanted);
  if (stage.kind === "filter") {
    const code = conjunctionCode(file, printer, stage.guards);
    return code && { method: "filter", code };
  }
  const { value, variable } = stage.local;
  const written = variable.statement?.field("type");
  const body = written && mapping(file, printer.code(value), [value], written);
  // The later lambdas get the value as it is, or boxed, or as the type argument says.
  const actual = boxed(body?.typeArgument ? typeOfVariable(file, variable) : typeOf(file, value));
  const caveats = variable.reads.map((read) => caveatOfRetyping(file, variable, read, actual));
  return body && { ...body, code: doubting(body.code, ...caveats) };
}

function yieldBodyOf(
  file: JavaFile,
  printer: Printer<JavaNode>,
  yields: Yield<JavaNode>,
  wanted: JavaNode,
): Body | undefined {
  switch (yields.kind) {
    case "one":
      return mapping(file, printer.code(yields.value), [yields.value], wanted);
    case "all":
      return flattening(file, printer, yields.value);
    case "choice": {
      const [then, otherwise] = [yields.then.value, yields.otherwise.value];
      // Between two types, `?:` converts numbers and unboxes.
      if (!sameType(typeOf(file, then), typeOf(file, otherwise))) return undefined;
      const code = choice(printer.code(yields.test), printer.code(then), printer.code(otherwise));
      return code.text.split(" ? ").length === 2 ? mapping(file, code, [then, otherwise], wanted) : undefined;
    }
    case "nested": {
      const inner = streamOf(file, printer, yields.level, wanted);
      if (!inner || inner.steps.length > 2 || inner.steps.some(({ text }) => text.startsWith("flatMap")))
        return undefined;
      return { method: "flatMap", code: chain(inner.opening, inner.steps) };
    }
  }
}

/** `map` passes no type on to a diamond or a generic method, so it is told the one that they had. */
function mapping(file: JavaFile, code: Code, values: readonly JavaNode[], wanted: JavaNode): Body | undefined {
  if (
    values.some((value) =>
      /^(?:lambda_expression|method_reference|null_literal|array_initializer)$/.test(file.unwrap(value).type),
    )
  )
    return undefined;
  const type = isInferredType(file, wanted) ? undefined : writtenTypeOf(file, wanted);
  if (values.some((value) => convertsUnchecked(file, value, type))) return undefined;
  if (!type || !values.some((value) => needsTarget(file, value, type))) return { method: "map", code };
  return isPrimitive(type) ? undefined : { method: "map", code, typeArgument: wanted.text };
}

/** `addAll` takes a collection, so its argument has `stream()`, but a raw or inferred one has the wrong elements. */
function flattening(file: JavaFile, printer: Printer<JavaNode>, value: JavaNode): Body | undefined {
  const type = typeOf(file, value);
  if (!isAccessible(file, type, value)) return undefined;
  if (isRaw(file, value) || (type && !isSubtype(file, type, "java.util.Collection"))) return undefined;
  if (/^new [\w.]+<>|\bempty\w*\(\)/.test(value.text) || (type && !elementTypeOf(file, type))) return undefined;
  const caveat = !type && suggestOnly(`This assumes that the type of \`${quote(value.text)}\` is not raw.`);
  return {
    method: "flatMap",
    code: doubting(call(printer.code(value), "stream"), caveat, unlessPlainCollection(file, value)),
  };
}
