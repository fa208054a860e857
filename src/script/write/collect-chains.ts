/** One level of a collecting loop as a chain of array methods. */

import { type Level, type Stage, stagingOf, type Walk, type Yield } from "#analysis/loops";
import { lyingIn, type Variable } from "#analysis/syntax";
import {
  type Caveat,
  choice,
  type Code,
  conjunctionCode,
  doubting,
  madeOf,
  member,
  primary,
  type Printer,
  reindent,
  reportOnly,
  suggestOnly,
  write,
} from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { annotationOf, hasType } from "#script/types";
import { asArray, unlessPresent, walkedArray } from "./as-array.ts";
import { isInferredPredicate, narrowedAfter } from "./filter-narrowing.ts";
import { valueBindingOf, walkedValues } from "./object-values.ts";
import { stepsOf } from "./steps.ts";
import { caveatsOfWalk, parametersFor, patternFor } from "./walk-parameters.ts";

export interface Chain {
  readonly receiver: Code;
  readonly steps: readonly Code[];
  /** How many passes do, one after the other, what the loop did element by element. */
  readonly passes: number;
}

/** Where the outermost chain goes. */
export interface Destination {
  readonly statement: Node;
  /** The declared type of the result. */
  readonly type: string | undefined;
}

/** With the list that the level walks. */
type Place = Destination & { readonly source: Node };

/** The body of a callback, and the method that takes it. */
interface Body {
  readonly method: "filter" | "map" | "flatMap";
  readonly code: Code;
  /** The values that took their type from the list. */
  readonly values?: readonly Node[];
  readonly innerPasses?: number;
}

const MOST_STAGES = 3;
const LONGEST_CHOICE = 70;
const MAY_NARROW = suggestOnly("This assumes that the test does not narrow the element's type.");
const NEEDS_INFERENCE = suggestOnly("The filter narrows the type only from TypeScript 5.5 on.");

export function chainOf(
  file: ScriptFile,
  outer: Printer<Node>,
  level: Level<Node>,
  destination: Destination,
): Chain | undefined {
  const { walk } = level;
  const at = { ...destination, source: walk.source };
  const [staging, array] = [stagingOf(file, level), walkedArray(file, outer, walk)];
  if (!staging || !array || staging.stages.length > MOST_STAGES) return undefined;
  const { stages, inlined } = staging;
  const printer = parametersFor(file, outer, walk, [walk.body]).printer.inlining(inlined);

  const element = at.type && elementTypeIn(at.type);
  const narrowings = stages.map((stage) => ({ stage, narrowed: narrowedAfter(file, level, stage, element) }));
  const sure = narrowings.filter(({ narrowed }) => narrowed.some(({ isSure }) => isSure));
  const isInferred = sure.every(({ stage, narrowed }) => isInferredPredicate(file, level, stage, narrowed));
  const callbacks = isInferred
    ? stages.map((stage) => ({ ...stage, body: bodyOf(file, printer, stage, at) }))
    : fused(file, printer, level, stages, at);
  // After a filter, an element has another index.
  const losesIndex = callbacks.slice(1).some(({ parts }) => parts.some((part) => lyingIn(walk.indexReads, part)[0]));
  if (losesIndex || (!isInferred && callbacks.length === 0)) return undefined;

  const values = walkedValues(file, outer, walk);
  const steps: Code[] = [];
  const isNarrowed = isInferred && narrowings.some(({ narrowed }) => narrowed.length > 0);
  const receiver = doubting(
    values ?? array.code,
    ...caveatsOfWalk(file, walk),
    ...stages.map(({ input }) => input && unlessRestated(file, input)),
    isNarrowed && (sure.length > 0 ? NEEDS_INFERENCE : MAY_NARROW),
  );
  let passes = Number(array.isCopy);
  for (const { input, parts, body } of callbacks) {
    const parameters = input ? [input.name] : parametersOf(file, outer, walk, parts);
    if (!body || !parameters || !file.mayCall(body.method)) return undefined;
    if (values && body.method === "map" && body.code.text === parameters[0]) continue;
    const isFlattening = body.method === "flatMap" && body.code.text === parameters[0];
    const isOutOfContext = body.method === "flatMap" || walk.node.range[0] > at.statement.range[0];
    const typeArgument = isOutOfContext ? typeArgumentFor(at.type, body.values ?? []) : "";
    if (typeArgument === undefined) return undefined;
    const last = steps.at(-1);
    const callback = stepsOf(file).callback(parameters, body.code, at.statement);
    if (isFlattening && last?.text.startsWith("map(")) {
      steps[steps.length - 1] = madeOf([last, callback], `flatMap${last.text.slice("map".length)}`);
      continue;
    }
    steps.push(isFlattening ? madeOf([callback], "flat()") : write`${body.method}${typeArgument}(${callback})`);
    passes += Math.max(1, body.innerPasses ?? 1);
  }
  return { receiver, steps, passes };
}

/** A local that becomes a parameter takes the type of its value. */
function unlessRestated(file: ScriptFile, { name, declarator, initializer }: Variable<Node>): Caveat | false {
  const annotation = annotationOf(declarator);
  const isLost = !!annotation && !(initializer && hasType(file, initializer, file.textOf(annotation)));
  return isLost && reportOnly(`\`${name}\` would lose its declared type.`);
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

function parametersOf(
  file: ScriptFile,
  printer: Printer<Node>,
  walk: Walk<Node>,
  parts: readonly Node[],
): string[] | undefined {
  const [element, ...index] = parametersFor(file, printer, walk, parts).parameters;
  if (element === undefined) return [];
  const pattern = walk.binding && !valueBindingOf(file, walk) ? patternFor(file, walk, walk.binding, parts) : element;
  return pattern === undefined ? undefined : [pattern, ...index];
}

function bodyOf(file: ScriptFile, printer: Printer<Node>, stage: Stage<Node>, at: Place): Body | undefined {
  if (stage.kind === "yield") return yieldBodyOf(file, printer, stage.yields, at);
  const code = stage.kind === "map" ? printer.code(stage.local.value) : conjunctionCode(file, printer, stage.guards);
  return code && isOneLine(code) ? { method: stage.kind, code } : undefined;
}

function isOneLine({ text }: Code): boolean {
  return !/[\r\n]/.test(text);
}

function yieldBodyOf(file: ScriptFile, printer: Printer<Node>, yields: Yield<Node>, at: Place): Body | undefined {
  switch (yields.kind) {
    case "one": {
      const code = printer.code(yields.value);
      if (isOneLine(code)) return { method: "map", code, values: [yields.value] };
      // Of the values that span lines, a literal that only lists its parts reads as well in a callback.
      if (!/^\{[^`]*\}$/.test(code.text) || /=>|\bfunction\b|\)\s*\{/.test(code.text)) return undefined;
      return {
        method: "map",
        code: madeOf([code], reindent(file.text, code.text, yields.target.range[0], at.statement.range[0])),
        values: [yields.value],
      };
    }
    case "all": {
      const array = asArray(file, printer, yields.value);
      return (
        array && {
          method: "flatMap",
          code: array.isCopy ? array.code : doubting(array.code, unlessPresent(file, yields.value, at.source)),
          values: [yields.value],
        }
      );
    }
    case "choice": {
      const { test, then, otherwise } = yields;
      const code = choice(printer.code(test), printer.code(then.value), printer.code(otherwise.value));
      return isPlainChoice(code) ? { method: "map", code, values: [then.value, otherwise.value] } : undefined;
    }
    case "nested": {
      const inner = chainOf(file, printer, yields.level, at);
      if (!inner || inner.steps.length > 2) return undefined;
      const code = inner.steps.reduce((chain, step) => member(chain, step), inner.receiver);
      const doubt = inner.passes === 0 && unlessPresent(file, yields.level.walk.source, at.source);
      const body = { method: "flatMap", code: doubting(code, doubt), innerPasses: inner.passes } as const;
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
  at: Place,
): { input: undefined; parts: readonly Node[]; body: Body }[] {
  if (filter?.kind !== "filter" || yields.kind !== "one" || later.some(({ kind }) => kind !== "yield")) return [];
  // Where the element itself is kept, a reader expects a `filter`, and the loop says it better than this.
  if (later.length === 0) return [];
  const test = bodyOf(file, printer, filter, at)?.code;
  const code = test && choice(test, write`[${printer.code(yields.value)}]`, primary("[]"));
  if (!code || !isPlainChoice(code)) return [];
  const parts = [...filter.parts, ...later.flatMap(({ parts }) => parts)];
  return [{ input: undefined, parts, body: { method: "flatMap", code, values: [yields.value] } }];
}
