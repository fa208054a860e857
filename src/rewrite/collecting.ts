/** Puts a pipeline in the place of a loop that collects, and of its list's declaration. */

import { type Collecting, preambleOf } from "#analysis/loops";
import {
  contains,
  firstFrom,
  type Located,
  lyingIn,
  placeOf,
  type Reader,
  span,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { type Code, madeOf, textOf } from "./code.ts";
import { isDirective } from "./comments.ts";
import { type Edit, replace } from "./edit.ts";
import { indentAt, indentUnitOf, lineEndOf, removeStatements, startsLine } from "./layout.ts";
import { listed } from "./quote.ts";
import type { Rewrite } from "./rewrite.ts";

export interface PipelineRewrite extends Rewrite {
  /** The calls that do the loop's work, as a message lists them. */
  readonly methods: string;
}

export interface PipelineText<N = never> {
  readonly receiver: Code | string;
  /** The calls, without their dots. The later lines of one are indented as if it began the statement. */
  readonly steps: readonly (Code | string)[];
  /** What the declaration says before its `=`. */
  readonly declared: string;
  /** Whether a `return` gives the pipeline the type that the declaration would. */
  readonly mayReturn: boolean;
  /** Whether an assignment to the variable does so. */
  mayAssign?(variable: Variable<N>): boolean;
  /** A call around the whole pipeline, such as `new Set`. */
  readonly wrapper?: string | undefined;
  readonly semicolon: string;
}

const LONGEST_STEP = 90;
const MOST_LINES_OF_STEP = 12;

/** None where the loop reads better: a step is too long, or comments explain its parts. */
export function pipelineEdits<N extends Located>(
  reader: Reader<N>,
  collecting: Collecting<N>,
  pipeline: PipelineText<N>,
): Edit[] | undefined {
  const { declaration, statement, level } = collecting;
  if (!pipeline.steps.map(textOf).every(isReadable) || !canMoveComments(reader, statement)) return undefined;
  const isAdjacent = reader.text.slice(declaration.range[1], statement.range[0]).trim() === "";
  const remark = commentBeside(reader, declaration);
  if (remark && !isAdjacent) return undefined;

  const isAboutList =
    !!remark && (remark.includes(collecting.list.name) || remark.includes("@") || isDirective(remark));
  const handover = isAboutList ? undefined : handoverAfter(reader, collecting, pipeline);
  const text = layOut(reader.text, statement, handover?.head ?? `${pipeline.declared} = `, pipeline);
  const main = replace(
    span(isAdjacent ? declaration : statement, handover?.node ?? statement),
    madeOf([pipeline.receiver, ...pipeline.steps], text),
  );
  const size = level.walk.size?.statement;
  const sizeView = size && reader.statementOf(size);
  if (sizeView?.kind === "declare" && sizeView.variables.length > 1) return undefined;
  const unused = [...(isAdjacent ? [] : [declaration]), ...preambleOf(reader, level.walk)].toSorted(
    (a, b) => a.range[0] - b.range[0],
  );
  return [...removeStatements(reader.text, unused, [main]), main];
}

/** `filter()` and `map()`, for steps that call these. */
export function methodsIn(steps: readonly string[]): string {
  const names = steps.flatMap((step) => /^(?:<.*?>)?(filter|map|flatMap|flat)(?:ToObj)?[<(]/.exec(step)?.[1] ?? []);
  return listed([...new Set(names)].map((name) => `\`${name}()\``));
}

function isReadable(step: string): boolean {
  const lines = step.split(/\r\n|\r|\n/);
  return lines.length <= MOST_LINES_OF_STEP && lines.every((line) => line.trim().length <= LONGEST_STEP);
}

/** One remark on a line of its own may stand above the pipeline as well. */
function canMoveComments<N extends Located>(reader: Reader<N>, loop: N): boolean {
  const [comment, ...others] = lyingIn(reader.comments, loop);
  if (!comment) return true;
  return others.length === 0 && startsLine(reader.text, comment.range[0]) && !isDirective(reader.textOf(comment));
}

/** A comment on the line above or at the end of its own, which would not move along. */
function commentBeside<N extends Located>(
  { comments, text }: Reader<N>,
  { range: [start, end] }: N,
): string | undefined {
  const next = firstFrom(comments, start);
  const [before, after] = [comments[next - 1], comments[next]];
  const isAbove = before && /^[ \t]*(?:\r\n|\r|\n)?[ \t]*$/.test(text.slice(before.range[1], start));
  const beside = isAbove ? before : after && /^[ \t]*$/.test(text.slice(end, after.range[0])) ? after : undefined;
  return beside && text.slice(...beside.range);
}

/** `return list;` or `other = list;` straight after the loop, where that is the list's only other use. */
function handoverAfter<N extends Located>(
  reader: Reader<N>,
  { statement, list }: Collecting<N>,
  pipeline: PipelineText<N>,
): { node: N; head: string } | undefined {
  const place = placeOf(reader, statement);
  const node = place?.siblings[place.index + 1];
  if (!node || reader.text.slice(statement.range[1], node.range[0]).trim() !== "") return undefined;
  if (!list.reads.every((read) => contains(span(statement, node), read))) return undefined;
  const isList = (value: N | undefined): boolean => !!value && reader.textOf(value) === list.name;
  const view = reader.statementOf(node);
  if (view.kind === "return") return pipeline.mayReturn && isList(view.value) ? { node, head: "return " } : undefined;
  const change = view.kind === "expression" ? reader.expressionOf(view.expression) : undefined;
  if (change?.kind !== "assign" || change.operator !== "=" || !isList(change.value)) return undefined;
  const target = variableOf(reader, change.target);
  return target?.kind === "local" && pipeline.mayAssign?.(target) ? { node, head: `${target.name} = ` } : undefined;
}

function layOut<N>(text: string, at: Located, head: string, pipeline: PipelineText<N>): string {
  const { wrapper, semicolon } = pipeline;
  const [receiver, steps] = [textOf(pipeline.receiver), pipeline.steps.map(textOf)];
  const indent = indentAt(text, at.range[0]);
  const chain = [receiver, ...steps].join(".");
  const flat = head + (wrapper ? `${wrapper}(${chain})` : chain) + semicolon;
  // A long line is broken later, with all others.
  if (steps.length < 2 || !/[\r\n]/.test(flat)) return flat;
  const [unit, lineEnd] = [indentUnitOf(text), lineEndOf(text)];
  const broken = (extra: string): string => {
    const lines = steps.map((step) => `${lineEnd}${indent}.${step}`.replace(/\r\n|\r|\n/g, (end) => end + extra));
    return receiver + lines.join("");
  };
  if (!wrapper) return head + broken(unit) + semicolon;
  return [`${head}${wrapper}(`, indent + unit + broken(unit + unit), `${indent})${semicolon}`].join(lineEnd);
}
