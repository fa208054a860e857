import { variableOf } from "#analysis/syntax";
import { streamEndingAt } from "#java/idioms";
import { streamMethods } from "#java/library";
import { importTypes, isInferredType, type JavaFile, type JavaNode, type JavaVariable } from "#java/syntax";
import { streamKindOf } from "#java/types";
import { freshName } from "#java/write";
import { insertAt, removeStatement, replace, type Rewrite, suggestOnly } from "#rewrite";

const SEES_ALL = suggestOnly("Each use then sees every element.");

const COLLECTORS = "java.util.stream.Collectors";

/** `s.filter(p);` becomes `s = s.filter(p);`. */
export function assigningStage(file: JavaFile, variable: JavaVariable, stages: JavaNode): Rewrite | undefined {
  const stream = streamEndingAt(file, stages);
  const owner = file.functionOf(variable.declarator);
  const isAssignable =
    !variable.isFinal && variable.kind !== "shared" && variable.reads.every((read) => file.functionOf(read) === owner);
  if (!isAssignable || !stream || variableOf(file, stream.source) !== variable) return undefined;
  if (!stream.steps.every(givesNewStreamOfSameType)) return undefined;
  return {
    label: `Assign the result to \`${variable.name}\`.`,
    edits: [insertAt(stages.range[0], `${variable.name} = `)],
    caveats: [suggestOnly("The stage then takes effect.")],
  };
}

export function collectingOnce(file: JavaFile, variable: JavaVariable): Rewrite | undefined {
  const { declaration, initializer, writes } = variable;
  const isAlone = declaration.type === "local_variable_declaration" && declaration.fields("declarator").length === 1;
  if (!isAlone || !initializer || writes.length > 0 || !file.callOf(initializer)) return undefined;
  const mayBeEndless = /\b(?:generate|iterate|ints|longs|doubles)\(/.test(initializer.text);
  if (mayBeEndless && !/\.(?:limit|takeWhile)\(/.test(initializer.text)) return undefined;
  return reopening(file, variable, initializer) ?? collecting(file, variable, initializer);
}

/** `xs.stream()` is as short as the variable that holds it. */
function reopening(file: JavaFile, { declaration, reads }: JavaVariable, opener: JavaNode): Rewrite | undefined {
  const stream = streamEndingAt(file, opener);
  const collection = variableOf(file, stream?.collection);
  if (stream?.steps.length !== 0 || !collection || collection.writes.length > 0) return undefined;
  return {
    label: "Open a new stream for each use.",
    edits: [removeStatement(file.text, declaration), ...reads.map((read) => replace(read, opener.text))],
    caveats: [SEES_ALL],
  };
}

function collecting(file: JavaFile, variable: JavaVariable, value: JavaNode): Rewrite | undefined {
  const written = variable.declaration.field("type")!;
  const { kind, library } = streamKindOf(file, variable.nameNode) ?? {};
  // A list's stream lacks the methods that a library adds.
  if (library) return undefined;
  const isArray = kind !== "object";
  const isInferred = isInferredType(file, written);
  if (!isArray && !isInferred && written.type !== "generic_type") return undefined;
  // `toList()` cannot widen the element type, which the declaration may have done for a generic call.
  const keepsType = isInferred || givesNewStreamOfSameType(file.callOf(value));
  const needsCollector = !isArray && !(keepsType && file.mayCall("java.util.stream.Stream", "toList"));
  const listClass = isInferred ? [] : ["java.util.List"];
  const imported = importTypes(file, [
    ...(isArray ? ["java.util.Arrays"] : listClass),
    ...(needsCollector ? [COLLECTORS] : []),
  ]);
  const [className] = imported.names;
  const toList = needsCollector ? `collect(${imported.names.at(-1)}.toList())` : "toList()";
  const terminal = isArray ? "toArray()" : toList;
  const type = isArray ? `${kind}[]` : `${className}${written.childOfType("type_arguments")?.text ?? ""}`;
  const name = nameForElements(file, variable, isArray);
  const lineBreak = /\s*[\r\n][ \t]*(?=\.[^\r\n]*$)/.exec(value.text)?.[0] ?? "";
  return {
    label: `Collect the elements once, and stream them for each use.`,
    edits: [
      ...imported.edits,
      replace(written, isInferred ? written.text : type),
      replace(variable.nameNode, name),
      insertAt(value.range[1], `${lineBreak}.${terminal}`),
      ...variable.reads.map((read) => replace(read, isArray ? `${className}.stream(${name})` : `${name}.stream()`)),
    ],
    caveats: [SEES_ALL],
  };
}

function nameForElements(file: JavaFile, { name, declaration }: JavaVariable, isArray: boolean): string {
  if (name === "stream") return freshName(file, declaration, "elements", "items");
  return name.endsWith("Stream")
    ? freshName(file, declaration, name.replace(/Stream$/, isArray ? "Array" : "List"))
    : name;
}

function givesNewStreamOfSameType(step: { name: string } | undefined): boolean {
  return streamMethods.is(step, "keeps-elements") && !streamMethods.is(step, "returns-receiver");
}
