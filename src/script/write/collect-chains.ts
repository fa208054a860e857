/** One level of a collecting loop as a chain of array methods. */

import { type Level, type Stage, stagingOf, type Walk, type Yield } from "#analysis/loops";
import { lyingIn } from "#analysis/syntax";
import {
  type Caveats,
  choice,
  type Code,
  conjunctionCode,
  Precedence,
  primary,
  type Printer,
  reindent,
  suggestOnly,
  within,
} from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { asArray, walkedArray } from "./as-array.ts";
import { isInferredPredicate, narrowsLaterStage } from "./filter-narrowing.ts";
import { arrow } from "./printing.ts";
import { parametersFor, patternFor } from "./walk-parameters.ts";

export interface Chain {
  readonly receiver: Code;
  readonly steps: readonly string[];
  /** How many passes do, one after the other, what the loop did element by element. */
  readonly passes: number;
  readonly caveats: Caveats;
}

/** Where the outermost chain goes. */
export interface Destination {
  readonly statement: Node;
  /** The declared type of the result. */
  readonly type: string | undefined;
}

/** The body of a callback, and the method that takes it. */
interface Body {
  readonly method: "filter" | "map" | "flatMap";
  readonly code: Code;
  /** The values that took their type from the list. */
  readonly values?: readonly Node[];
  readonly innerPasses?: number;
  readonly caveats?: Caveats;
}

const MOST_STAGES = 3;
const LONGEST_CHOICE = 70;
const NEEDS_INFERENCE = suggestOnly("The filter narrows the type only from TypeScript 5.5 on.");

export function chainOf(
  file: ScriptFile,
  outer: Printer<Node>,
  level: Level<Node>,
  at: Destination,
): Chain | undefined {
  const { walk } = level;
  const [staging, array] = [stagingOf(file, level), walkedArray(file, outer, walk)];
  if (!staging || !array || staging.stages.length > MOST_STAGES || hasTypedLocal(level)) return undefined;
  const { stages, inlined } = staging;
  const printer = parametersFor(file, outer, walk, [walk.body]).printer.inlining(inlined);

  const narrowing = stages.filter((stage) => narrowsLaterStage(file, level, stage));
  const isInferred = narrowing.every((stage) => isInferredPredicate(file, level, stage));
  const callbacks = isInferred
    ? stages.map((stage) => ({ ...stage, body: bodyOf(file, printer, stage, at) }))
    : fused(file, printer, level, stages, at);
  // After a filter, an element has another index.
  const losesIndex = callbacks.slice(1).some(({ parts }) => parts.some((part) => lyingIn(walk.indexReads, part)[0]));
  if (losesIndex || (!isInferred && callbacks.length === 0)) return undefined;

  const steps: string[] = [];
  const caveats = [...array.caveats, narrowing.length > 0 && isInferred && NEEDS_INFERENCE];
  let passes = Number(array.isCopy);
  for (const { input, parts, body } of callbacks) {
    const parameters = input ? [input.name] : parametersOf(file, outer, walk, parts);
    if (!body || !parameters || !file.mayCall(body.method)) return undefined;
    const isFlattening = body.method === "flatMap" && body.code.text === parameters[0];
    const isOutOfContext = body.method === "flatMap" || walk.node.range[0] > at.statement.range[0];
    const typeArgument = isOutOfContext ? typeArgumentFor(at.type, body.values ?? []) : "";
    if (typeArgument === undefined) return undefined;
    caveats.push(...(body.caveats ?? []));
    if (isFlattening && steps.at(-1)?.startsWith("map(")) {
      steps.push(`flatMap${steps.pop()?.slice("map".length)}`);
      continue;
    }
    steps.push(isFlattening ? "flat()" : `${body.method}${typeArgument}(${arrow(file, parameters, body.code).text})`);
    passes += Math.max(1, body.innerPasses ?? 1);
  }
  return { receiver: array.code, steps, passes, caveats };
}

/** `flatMap` does not pass the list's type on to a literal, which would then be no tuple and have no literal type. */
function typeArgumentFor(listType: string | undefined, values: readonly Node[]): string | undefined {
  const hasOwnType = ({ type }: Node): boolean => /^(?:Identifier|(?:Member|Call|Binary|TSAs)Expression)$/.test(type);
  if (!listType || values.every(hasOwnType)) return "";
  const element = elementTypeIn(listType);
  return element && (/^(?:string|number|boolean|unknown|any)$/.test(element) ? "" : `<${element}>`);
}

/** `T` in `T[]`, `Array<T>` and `Set<T>`. */
export function elementTypeIn(listType: string): string | undefined {
  const shapes = [
    /^(?:readonly )?\((.+)\)\[\]$/,
    /^(?:readonly )?((?:[^|]|\|(?=.*[}>\]]\[\]$))+)\[\]$/,
    /^(?:Readonly)?(?:Array|Set)<(.+)>$/,
  ];
  return shapes.map((shape) => shape.exec(listType)?.[1]).find((element) => element !== undefined);
}

/** An annotation may be what gives the value its type. */
function hasTypedLocal({ steps }: Level<Node>): boolean {
  return steps.some((step) => {
    const declarator = step.kind === "local" ? step.variable.declarator : undefined;
    return declarator?.type === "VariableDeclarator" && !!declarator.id.typeAnnotation;
  });
}

function parametersOf(
  file: ScriptFile,
  printer: Printer<Node>,
  walk: Walk<Node>,
  parts: readonly Node[],
): string[] | undefined {
  const [element, ...index] = parametersFor(file, printer, walk, parts).parameters;
  if (element === undefined) return [];
  const pattern = walk.binding ? patternFor(file, walk, walk.binding, parts) : element;
  return pattern === undefined ? undefined : [pattern, ...index];
}

function bodyOf(file: ScriptFile, printer: Printer<Node>, stage: Stage<Node>, at: Destination): Body | undefined {
  if (stage.kind === "yield") return yieldBodyOf(file, printer, stage.yields, at);
  const code = stage.kind === "map" ? printer.code(stage.local.value) : conjunctionCode(file, printer, stage.guards);
  return code && isOneLine(code) ? { method: stage.kind, code } : undefined;
}

function isOneLine({ text }: Code): boolean {
  return !/[\r\n]/.test(text);
}

function yieldBodyOf(file: ScriptFile, printer: Printer<Node>, yields: Yield<Node>, at: Destination): Body | undefined {
  switch (yields.kind) {
    case "one": {
      const code = printer.code(yields.value);
      if (isOneLine(code)) return { method: "map", code, values: [yields.value] };
      // Of the values that span lines, a literal that only lists its parts reads as well in a callback.
      if (!/^\{[^`]*\}$/.test(code.text) || /=>|\bfunction\b|\)\s*\{/.test(code.text)) return undefined;
      return {
        method: "map",
        code: primary(reindent(file.text, code.text, yields.target.range[0], at.statement.range[0])),
      };
    }
    case "all": {
      const array = asArray(file, printer, yields.value);
      return array && { method: "flatMap", code: array.code, values: [yields.value], caveats: array.caveats };
    }
    case "choice": {
      const { test, then, otherwise } = yields;
      const code = choice(printer.code(test), printer.code(then.value), printer.code(otherwise.value));
      return isPlainChoice(code) ? { method: "map", code, values: [then.value, otherwise.value] } : undefined;
    }
    case "nested": {
      const inner = chainOf(file, printer, yields.level, at);
      if (!inner || inner.steps.length > 2) return undefined;
      const receiver = inner.steps.length > 0 ? within(Precedence.primary, inner.receiver) : undefined;
      const code = receiver ? primary([receiver, ...inner.steps].join(".")) : inner.receiver;
      const body = { method: "flatMap", code, innerPasses: inner.passes, caveats: inner.caveats } as const;
      return isOneLine(code) && code.text.split("=>").length <= 3 ? body : undefined;
    }
  }
}

function isPlainChoice(code: Code): boolean {
  return isOneLine(code) && code.text.length <= LONGEST_CHOICE && code.text.split(" ? ").length === 2;
}

/** `flatMap((x) => (test ? [value] : []))`, in which the test still narrows the value. */
function fused(
  file: ScriptFile,
  printer: Printer<Node>,
  { yields }: Level<Node>,
  [filter, ...later]: readonly Stage<Node>[],
  at: Destination,
): { input: undefined; parts: readonly Node[]; body: Body }[] {
  if (filter?.kind !== "filter" || yields.kind !== "one" || later.some(({ kind }) => kind !== "yield")) return [];
  const test = bodyOf(file, printer, filter, at)?.code;
  const code = test && choice(test, primary(`[${printer.code(yields.value).text}]`), primary("[]"));
  if (!code || !isPlainChoice(code)) return [];
  const parts = [...filter.parts, ...(later[0]?.parts ?? [yields.value])];
  return [{ input: undefined, parts, body: { method: "flatMap", code, values: [yields.value] } }];
}
