/** A collecting loop and the declaration of its list as one statement. */

import { interferenceOf, isNamedForEffect } from "#analysis/flow";
import { type Collecting, expressionsOf, levelsOf } from "#analysis/loops";
import { callGiven, callOn, precedes, userOf } from "#analysis/syntax";
import { isNewObject } from "#java/effects";
import { argumentsOf, isInferredType, type JavaFile, type JavaNode } from "#java/syntax";
import { isNeverNull, typeOf, wasDereferenced } from "#java/types";
import { className, printerOf } from "#java/write";
import {
  type Caveat,
  type Caveats,
  caveatsOf,
  methodsIn,
  pipelineEdits,
  type PipelineRewrite,
  quote,
  reportOnly,
  suggestOnly,
  textOf,
  verdictOf,
  write,
} from "#rewrite";
import { streamOf } from "./streams.ts";

const COLLECTIONS = /^java\.util\.(?:ArrayList|LinkedList|ArrayDeque|Vector|HashSet|LinkedHashSet|TreeSet)$/;

const PLAIN_COLLECTORS = new Map([
  ["java.util.ArrayList", "toList()"],
  ["java.util.HashSet", "toSet()"],
]);

export function rewriteCollecting(file: JavaFile, collecting: Collecting<JavaNode>): PipelineRewrite | undefined {
  const { level, list, declaration, initializer } = collecting;
  const [made, written] = [initializer.field("type"), declaration.field("type")];
  if (!made || !written || !startsEmpty(file, initializer)) return undefined;
  // `var` would take its type from the collector, which has no target to infer it from.
  const type = isInferredType(file, written) ? made : written;
  const elementType = type.childOfType("type_arguments")?.children[0];
  if (!elementType || elementType.type === "wildcard") return undefined;

  const stream = streamOf(file, printerOf(file), level, elementType);
  const methods = stream && methodsIn(stream.steps.map(textOf));
  if (!stream || !methods) return undefined;
  const madeClass = made.text.replace(/<[^]*/, "");
  const collector = plainCollectorOf(file, collecting, type) ?? `toCollection(${madeClass}::new)`;
  const takers = [type.text, "Object", `Collection<${elementType.text}>`, `Iterable<${elementType.text}>`];
  const edits = pipelineEdits(file, collecting, {
    receiver: stream.opening,
    steps: [...stream.steps, write`collect(${className(file, "java.util.stream.Collectors")}.${collector})`],
    declared: `${file.text.slice(declaration.range[0], written.range[0])}${type.text} ${list.name}`,
    mayReturn: takers.includes(file.functionOf(declaration)?.field("type")?.text ?? ""),
    mayAssign: ({ statement, declarator }) =>
      !declarator.field("dimensions") && takers.includes(statement?.field("type")?.text ?? ""),
    semicolon: ";",
  });
  const rewrite = edits && {
    methods,
    label: `Use a stream with ${methods}.`,
    edits,
    caveats: [...effectCaveats(file, collecting), capacityCaveat(file, collecting)],
  };
  return rewrite && verdictOf(caveatsOf(rewrite)) !== "report" ? rewrite : undefined;
}

/** A capacity may go, except where it decides the order of a hash table. */
function startsEmpty(file: JavaFile, creation: JavaNode): boolean {
  if (creation.type !== "object_creation_expression" || creation.childOfType("class_body")) return false;
  const className = typeOf(file, creation)?.name ?? "";
  const [capacity, ...others] = argumentsOf(creation);
  if (!capacity) return COLLECTIONS.test(className);
  const isCapacity = file.expressionOf(capacity).kind === "size" || capacity.type === "decimal_integer_literal";
  return (
    className === "java.util.ArrayList" && isCapacity && others.length === 0 && file.effectsOf(capacity).length === 0
  );
}

/** `new ArrayList<>(xs.size())` throws on a null. So does the stream, if it is over `xs` and nothing happens in between. */
function capacityCaveat(
  file: JavaFile,
  { level, declaration, statement, initializer }: Collecting<JavaNode>,
): Caveat | false {
  const [capacity] = argumentsOf(initializer);
  const measured = capacity && file.unwrap(capacity).field("object");
  if (!measured || isNeverNull(file, measured) || wasDereferenced(file, measured)) return false;
  let walked: JavaNode | undefined = level.walk.source;
  while (walked && !file.same(walked, measured)) walked = file.unwrap(walked).field("object");
  const between = declaration.parent!.children.filter((one) => precedes(declaration, one) && precedes(one, statement));
  const isNext = between.every((one) => one.type === "local_variable_declaration" && file.effectsOf(one).length === 0);
  return !(walked && isNext) && suggestOnly(`This assumes that \`${quote(measured.text)}\` is not null.`);
}

/** `toList()` and `toSet()` make these very classes, but promise nothing, so code that changes the result names its own. */
function plainCollectorOf(
  file: JavaFile,
  { list, statement, initializer }: Collecting<JavaNode>,
  type: JavaNode,
): string | undefined {
  const mayMatter = (read: JavaNode): boolean =>
    (file.library.is(callOn(file, read), "mutates", "shares") && callOn(file, read)?.name !== "stream") ||
    file.library.is(callGiven(file, read), "mutates-argument") ||
    /^(?:assignment_expression|cast_expression|instanceof_expression|method_reference)$/.test(
      userOf(file, read)?.type ?? "",
    );
  if (
    !/^(?:List|Set|Collection)</.test(type.text) ||
    list.reads.some((read) => precedes(statement, read) && mayMatter(read))
  )
    return undefined;
  return PLAIN_COLLECTORS.get(typeOf(file, initializer)?.name ?? "");
}

/** A stream takes each element through all its steps, so calls keep their order. */
function effectCaveats(file: JavaFile, { level }: Collecting<JavaNode>): Caveats {
  const effects = expressionsOf(level).flatMap((part) => file.effectsOf(part));
  if (effects.some(({ kind }) => kind === "write" || kind === "mutation") || isNamedForEffect(file, effects)) {
    return [reportOnly("A lambda would have side effects.")];
  }
  const exposed = levelsOf(level).find(({ walk }) =>
    interferenceOf(file, effects, walk.source, (node) => isNewObject(file, node)),
  );
  return [exposed && suggestOnly(`This assumes that the calls leave \`${quote(exposed.walk.source.text)}\` as it is.`)];
}
