/** A collecting loop and the declaration of its list as one statement. */

import { interferenceOf, isNamedForEffect } from "#analysis/flow";
import { type Collecting, expressionsOf, levelsOf } from "#analysis/loops";
import { callGiven, callOn, precedes, userOf } from "#analysis/syntax";
import { isNewObject } from "#java/effects";
import { argumentsOf, isInferredType, type JavaFile, type JavaNode } from "#java/syntax";
import {
  candidatesIn,
  expectedTypeOf,
  isNeverNull,
  isSubtype,
  jdkMethodOf,
  ownMethodsOf,
  takesAlike,
  typeOf,
  wasDereferenced,
} from "#java/types";
import { className, printerOf } from "#java/write";
import {
  type Caveat,
  type Caveats,
  caveatsOf,
  type Code,
  madeOf,
  methodsIn,
  pipelineEdits,
  type PipelineRewrite,
  primary,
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
  const own = isInferredType(file, written) ? made : written;
  const elementType = own.childOfType("type_arguments")?.children[0];
  if (!elementType || elementType.type === "wildcard") return undefined;
  const type =
    returnedTypeOf(file, collecting, elementType) ??
    (own === made ? interfaceFor(file, collecting, elementType) : undefined) ??
    primary(own.text);

  const stream = streamOf(file, printerOf(file), level, elementType);
  const methods = stream && methodsIn(stream.steps.map(textOf));
  if (!stream || !methods) return undefined;
  const madeClass = made.text.replace(/<[^]*/, "");
  const collector = plainCollectorOf(file, collecting, type.text) ?? `toCollection(${madeClass}::new)`;
  const takers = [type.text, "Object", `Collection<${elementType.text}>`, `Iterable<${elementType.text}>`];
  const edits = pipelineEdits(file, collecting, {
    receiver: madeOf([stream.opening, type], stream.opening.text),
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

/** The method's type, where the finished list is only returned. */
function returnedTypeOf(
  file: JavaFile,
  { list, statement }: Collecting<JavaNode>,
  element: JavaNode,
): Code | undefined {
  const method = file.functionOf(statement);
  const type = method?.field("type")?.text;
  const later = list.reads.filter((read) => precedes(statement, read));
  const isReturned = (read: JavaNode): boolean =>
    read.parent?.type === "return_statement" && file.functionOf(read) === method;
  const isOnlyReturned = later.length > 0 && later.every(isReturned) && list.writes.length === 0;
  return isOnlyReturned && type?.replace(/^\w+/, "") === `<${element.text}>` ? primary(type) : undefined;
}

/** `List<T>` or `Set<T>` in the place of `var`, where no later use can tell it from the class. */
function interfaceFor(file: JavaFile, collecting: Collecting<JavaNode>, element: JavaNode): Code | undefined {
  const { list, statement, initializer } = collecting;
  const made = typeOf(file, initializer);
  const kind = made?.name.endsWith("Set") ? "Set" : "List";
  if (!made || list.writes.length > 0 || !plainCollectorOf(file, collecting, `${kind}<${element.text}>`))
    return undefined;
  const wider = { name: `java.util.${kind}`, args: made.args };
  const isTaken = (read: JavaNode): boolean => {
    const [own, taker] = [callOn(file, read), callGiven(file, read)];
    if (own) return own.name !== "getClass" && candidatesIn(file, wider, own.name, own.args.length).length > 0;
    if (read.parent?.type === "enhanced_for_statement") return true;
    // No method of the library asks for the class, and a boolean takes no type from its arguments.
    if (taker && jdkMethodOf(file, taker)?.result?.name === "boolean") return true;
    const expected = expectedTypeOf(file, read);
    return (
      !!expected && !expected.isVariable && isSubtype(file, wider, expected.name) && takesAlike(file, read, made, wider)
    );
  };
  return list.reads.every((read) => !precedes(statement, read) || isTaken(read))
    ? write`${className(file, wider.name)}<${element.text}>`
    : undefined;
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
  type: string,
): string | undefined {
  const mayMatter = (read: JavaNode): boolean =>
    (file.library.is(callOn(file, read), "mutates", "shares") && callOn(file, read)?.name !== "stream") ||
    file.library.is(callGiven(file, read), "mutates-argument") ||
    /^(?:assignment_expression|cast_expression|instanceof_expression|method_reference)$/.test(
      userOf(file, read)?.type ?? "",
    );
  if (
    !/^(?:List|Set|Collection)</.test(type) ||
    list.reads.some((read) => precedes(statement, read) && mayMatter(read))
  )
    return undefined;
  return PLAIN_COLLECTORS.get(typeOf(file, initializer)?.name ?? "");
}

/** A stream takes each element through all its steps, so calls keep their order. */
function effectCaveats(file: JavaFile, { level }: Collecting<JavaNode>): Caveats {
  const effects = expressionsOf(level).flatMap((part) => file.effectsOf(part));
  if (
    effects.some(({ kind }) => kind === "write" || kind === "mutation") ||
    isNamedForEffect(file, effects) ||
    effects.some(({ node }) => callsActingMethod(file, node))
  ) {
    return [reportOnly("A lambda would have side effects.")];
  }
  const exposed = levelsOf(level).find(({ walk }) =>
    interferenceOf(file, effects, walk.source, (node) => isNewObject(file, node)),
  );
  return [exposed && suggestOnly(`This assumes that the calls leave \`${quote(exposed.walk.source.text)}\` as it is.`)];
}

/** `fileOf(tile)`, where that method of the file goes on to `download` or `write`. */
function callsActingMethod(file: JavaFile, node: JavaNode): boolean {
  const call = file.callOf(node);
  const bodies = call ? ownMethodsOf(file, call).flatMap((method) => method.field("body") ?? []) : [];
  return bodies.some((body) => isNamedForEffect(file, file.effectsOf(body)));
}
