/** Collections that the file shows to be unmodifiable. */

import { outcomesOf } from "#analysis/flow";
import { ancestorsOf, contains, placeOf, precedes, textHas, type Variable, variableOf } from "#analysis/syntax";
import {
  classBodyAround,
  hasModifier,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  lombokAnnotationOf,
  parametersOf,
  writerOf,
} from "#java/syntax";
import { isStaticCall, jdkMethodOf, methodReferenceOf, ownMethodsOf } from "#java/types";
import { isCollectorCall, streamEndingAt } from "./streams.ts";

interface Making {
  /** The name of the call that made it so. */
  readonly maker: string;
  readonly shape: "List" | "Set" | "Map";
  /** `Arrays.asList()` can be sorted, and `emptyList()` can be cleared too. */
  readonly refuses: "all" | "resizing" | "adding";
}

export interface Unmodifiable extends Making {
  /** The expressions that may have given it its value. */
  readonly values: readonly JavaNode[];
}

const LONGEST_TRAIL = 6;

export function unmodifiableOriginOf(file: JavaFile, collection: JavaNode): Unmodifiable | undefined {
  const values = valuesAt(file, collection);
  const making = makingOfAll(file, values, 0);
  return making && { ...making, values };
}

/** The values that a variable may have at a read: that of the last assignment on the way there, or else all. */
function valuesAt(file: JavaFile, read: JavaNode): JavaNode[] {
  const variable = variableOf(file, read);
  if (!variable) return [file.unwrap(read)];
  const { writes, initializer, kind } = variable;
  const isInLoopWithout = (node: JavaNode): boolean =>
    [...ancestorsOf(file, read)].some((outer) => file.isLoop(outer) && !contains(outer, node));
  const last = writes.findLast((write) => precedes(writerOf(write)!, read));
  const assignment = last && writerOf(last);
  const place = assignment && placeOf(file, assignment);
  if (place && place.statement === assignment.parent && contains(place.block, read) && !isInLoopWithout(assignment)) {
    // Any call between may assign a field.
    const isNext =
      last.text.replace("this.", "") === variable.name && contains(place.siblings[place.index + 1] ?? assignment, read);
    if (kind !== "shared" || (isNext && file.functionOf(read) === file.functionOf(last)))
      return [assignment.field("right")!];
  }
  if (kind === "local" && !last && initializer && !isInLoopWithout(initializer)) return [initializer];
  if (kind === "parameter" && writes.length === 0) return argumentsFor(file, variable);
  const isGivenElsewhere =
    kind === "shared" ? isOpenField(file, variable) : kind === "parameter" || !variable.statement;
  const values = [initializer, ...writes.map((write) => writerOf(write)?.field("right"))];
  return isGivenElsewhere ? [] : values.filter((value) => !!value).filter(({ type }) => type !== "null_literal");
}

/** What the calls of a private method give for a parameter. */
function argumentsFor(file: JavaFile, { declarator }: Variable<JavaNode>): JavaNode[] {
  const method = file.functionOf(declarator);
  const name = method?.type === "method_declaration" && hasModifier(method, "private") && method.field("name")!.text;
  if (!name || declarator.type !== "formal_parameter") return [];
  const calls = file.calls(name);
  const position = parametersOf(method).indexOf(declarator);
  return file.countOfWord(name) === calls.length + 1 ? calls.flatMap(({ args }) => args[position] ?? []) : [];
}

/** Other files, Lombok or a framework may assign it. */
function isOpenField(file: JavaFile, { statement, writes }: Variable<JavaNode>): boolean {
  if (statement?.type === "constant_declaration") return false;
  const owner = statement && classBodyAround(statement).parent;
  if (
    !owner ||
    /@(?!Nonnull|NonNull|NotNull|Nullable|Getter|Suppress)/.test(statement.childOfType("modifiers")?.text ?? "")
  )
    return true;
  if (
    lombokAnnotationOf(
      file,
      owner,
      "Data",
      "Setter",
      "Builder",
      "SuperBuilder",
      "AllArgsConstructor",
      "RequiredArgsConstructor",
    )
  )
    return !hasModifier(statement, "final") || writes.length > 0;
  return !hasModifier(statement, "final") && !hasModifier(statement, "private");
}

/** What holds for every one of the values. */
function makingOfAll(file: JavaFile, values: readonly JavaNode[], depth: number): Making | undefined {
  const makings: Making[] = [];
  for (const value of depth > LONGEST_TRAIL ? [] : values) {
    const making = makingOf(file, value, depth + 1);
    if (!making) return undefined;
    makings.push(making);
  }
  return (["adding", "resizing", "all"] as const)
    .map((refuses) => makings.find((making) => making.refuses === refuses))
    .find((making) => !!making);
}

function makingOf(file: JavaFile, value: JavaNode, depth: number): Making | undefined {
  const expression = file.expressionOf(value);
  if (expression.kind === "choice") return makingOfAll(file, [expression.then, expression.otherwise], depth);
  if (expression.kind === "variable") return makingOfAll(file, valuesAt(file, value), depth);
  const call = file.callOf(value);
  const [method, ...overloads] = call && file.methods(call.name).length > 0 ? ownMethodsOf(file, call) : [];
  if (!call || !method) return call && libraryMakingOf(file, call);
  const callback = overloads.length === 0 ? file.callbackOf(method) : undefined;
  // `return List.of();` in a method that can be overridden is a default.
  const isFixed = ["private", "static", "final"].some((modifier) => hasModifier(method, modifier));
  if (!callback || (!isFixed && /(?:\bof|\bempty\w+)\(\)$/.test(callback.result?.text ?? ""))) return undefined;
  const making = makingOfAll(file, outcomesOf(file, callback), depth);
  return making && { ...making, maker: call.name };
}

function libraryMakingOf(file: JavaFile, call: JavaCall): Making | undefined {
  const { name, receiver, args, node } = call;
  const made = (maker: string, refuses: Making["refuses"] = "all"): Making => {
    const shape = /Map/.test(maker) ? "Map" : /Set|singleton$/.test(maker) ? "Set" : "List";
    return { maker, shape, refuses };
  };
  if (name === "toList" && args.length === 0) {
    // The `toList()` of StreamEx and jOOλ gives a list that can be changed.
    const stream = textHas(file, /streamex|jooq\.lambda/) ? undefined : streamEndingAt(file, node);
    return stream && (stream.isProven || stream.collection) ? made("Stream.toList") : undefined;
  }
  if (name === "collect") {
    const collector = args[0] && file.callOf(args[0]);
    const isFinished = !!collector?.args[1] && isCollectorCall(file, collector.node, "collectingAndThen");
    const last = isFinished ? methodReferenceOf(file, collector.args[1]!)?.name : collector?.name;
    return last && /^(?:toUnmodifiable|toImmutable|unmodifiable)(?:List|Set|Map)$/.test(last) ? made(last) : undefined;
  }
  if (name === "asList")
    return isStaticCall(file, call, "java.util.Arrays") ? made("Arrays.asList", "resizing") : undefined;
  if (/^(?:empty(?:List|Set|Map)|singleton(?:List|Map)?)$/.test(name))
    return isStaticCall(file, call, "java.util.Collections") ? made(name, "adding") : undefined;
  if (!file.library.is(name, "unmodifiable") || !jdkMethodOf(file, call)?.traits.includes("unmodifiable"))
    return undefined;
  return made(
    name.startsWith("unmodifiable")
      ? name
      : `${receiver?.text.split(".").at(-1) ?? jdkMethodOf(file, call)?.result?.name.split(".").at(-1)}.${name}`,
  );
}
