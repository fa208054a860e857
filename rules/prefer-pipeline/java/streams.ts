/** One level of a collecting loop as a stream. */

import { type Level, levelsOf, type Local, type Stage, stagingOf, type Yield } from "#analysis/loops";
import { contains, lyingIn, type Variable, variableOf } from "#analysis/syntax";
import { streamEndingAt } from "#java/idioms";
import { boxed, importType, isPrimitive, type JavaFile, type JavaNode, type JavaType, sameType } from "#java/syntax";
import { isSubtype, typeOf, typeOfVariable } from "#java/types";
import { keepsMeaningAs, lambda, lambdaCaveats, streamOver } from "#java/write";
import {
  call,
  type Caveats,
  choice,
  type Code,
  conjunctionCode,
  Precedence,
  primary,
  type Printer,
  quote,
  suggestOnly,
  within,
} from "#rewrite";
import { typeArgumentFor } from "./type-arguments.ts";

interface Stream {
  /** Such as `xs.stream()`. */
  readonly opening: string;
  readonly steps: readonly string[];
  /** The classes that it names. */
  readonly imported: readonly string[];
  readonly caveats: Caveats;
}

/** The body of a lambda, and the method that takes it. */
interface Body extends Partial<Pick<Stream, "imported" | "caveats">> {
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
  const source = staging && isPlainSource(file, walk.source) ? streamOver(file, outer, walk) : undefined;
  if (!staging || !source || staging.stages.length > MOST_STAGES) return undefined;
  if (!level.steps.every((step) => step.kind === "guard" || keepsType(file, step, staging.inlined))) return undefined;

  const printer = source.printer.inlining(staging.inlined);
  const opens = source.steps[0] === "stream()";
  const steps = source.steps.slice(Number(opens));
  const imported = source.imports.length > 0 ? ["java.util.Arrays"] : [];
  const caveats = [...source.caveats];
  let isUnboxed = isPrimitive(source.elementType);
  for (const stage of staging.stages) {
    const body = bodyOf(file, printer, stage, wanted);
    if (!body || /[\r\n]/.test(body.code.text) || (isUnboxed && body.method === "flatMap")) return undefined;
    const inputType = stage.input ? boxed(typeOfVariable(file, stage.input)) : source.elementType;
    const method = isUnboxed && body.method === "map" ? "mapToObj" : body.method;
    const name = stage.input?.name ?? source.name;
    const argument =
      jdkReferenceFor(file, name, body.code, inputType) ?? lambda(file, walk.node, name, body.code, inputType);
    steps.push(`${body.typeArgument ? `<${body.typeArgument}>` : ""}${method}(${argument})`);
    imported.push(...(body.imported ?? []));
    caveats.push(...(body.caveats ?? []), ...lambdaCaveats(file, stage.parts, boundIn(file, level, stage)));
    isUnboxed &&= body.method === "filter";
  }
  return {
    opening: within(Precedence.primary, source.receiver) + (opens ? ".stream()" : ""),
    steps: isUnboxed ? [...steps, "boxed()"] : steps,
    imported: [...new Set(imported)],
    caveats,
  };
}

/** `String::trim` and `List::stream`, which no overload makes ambiguous. */
function jdkReferenceFor(file: JavaFile, name: string, { text }: Code, type: JavaType | undefined): string | undefined {
  const method = text.startsWith(`${name}.`) ? text.slice(name.length + 1) : "";
  const isOfString =
    type?.name === "java.lang.String" && /^(?:trim|strip|length|to(?:Lower|Upper)Case)\(\)$/.test(method);
  const isOfCollection = /^java\.util\.(?:List|Set|Collection)$/.test(type?.name ?? "") && method === "stream()";
  const owner = type && (isOfString || isOfCollection) ? importType(file, type.name) : undefined;
  return owner?.edits.length === 0 ? `${owner.name}::${method.slice(0, -"()".length)}` : undefined;
}

/** A raw collection gives a raw stream, and a parallel stream that fills a list is a fault of another kind. */
function isPlainSource(file: JavaFile, source: JavaNode): boolean {
  const type = typeOf(file, source);
  const isRaw = !!type && /^java\.util\.\w+$/.test(type.name) && type.args.length === 0;
  return !isRaw && !streamEndingAt(file, source)?.isParallel;
}

/** Whether a local means the same with the type of its value, which in a stream is a box. */
function keepsType(file: JavaFile, { variable, value }: Local<JavaNode>, inlined: readonly object[]): boolean {
  const actual = typeOf(file, value);
  const isInlined = inlined.includes(variable);
  const written = variable.statement?.field("type");
  if (value.type === "array_initializer" || !written) return false;
  if (isInlined && typeArgumentFor(file, [value], written)) return false;
  return keepsMeaningAs(file, variable, isInlined ? actual : boxed(actual));
}

/** The variables that a stage may use though a lambda could not: its own, and the list in `xs.get(i)`. */
function boundIn(
  file: JavaFile,
  level: Level<JavaNode>,
  { parts }: Stage<JavaNode>,
): (Variable<JavaNode> | undefined)[] {
  return levelsOf(level).flatMap(({ walk, steps }) => {
    const list = variableOf(file, walk.source);
    const reads = parts.flatMap((part) => lyingIn(list?.reads ?? [], part));
    const isCaptured = reads.some((read) => !walk.elementReads.some((access) => contains(access, read)));
    const locals = steps.flatMap((step) => (step.kind === "local" ? [step.variable] : []));
    return [...walk.variables, walk.index, ...locals, isCaptured ? undefined : list];
  });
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
  return mapping(file, printer.code(value), [value], variable.statement?.field("type") ?? wanted);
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
      if (!inner || inner.steps.length > 2 || inner.steps.some((step) => step.startsWith("flatMap"))) return undefined;
      return { ...inner, method: "flatMap", code: primary([inner.opening, ...inner.steps].join(".")) };
    }
  }
}

function mapping(file: JavaFile, code: Code, values: readonly JavaNode[], wanted: JavaNode): Body | undefined {
  const needsTarget = values.some((value) => /^(?:lambda_expression|method_reference|null_literal)$/.test(value.type));
  return needsTarget ? undefined : { method: "map", code, typeArgument: typeArgumentFor(file, values, wanted) };
}

/** `addAll` takes a collection, so its argument has `stream()`, but a raw or inferred one has the wrong elements. */
function flattening(file: JavaFile, printer: Printer<JavaNode>, value: JavaNode): Body | undefined {
  const type = typeOf(file, value);
  const isInferred = /^new [\w.]+<>|\bempty\w*\(\)/.test(value.text);
  if (isInferred || !isPlainSource(file, value) || (type && !isSubtype(file, type, "java.util.Collection")))
    return undefined;
  const caveats = [!type && suggestOnly(`This assumes that the type of \`${quote(value.text)}\` is not raw.`)];
  return { method: "flatMap", code: call(printer.code(value), "stream"), caveats };
}
