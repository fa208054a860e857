import { fromName, numberOf, variableOf } from "#analysis/syntax";
import { effectsOfSteps, insertStageBefore, removeStep, type Sort } from "#java/idioms";
import { isEffectivelyFinal, isPrimitive, type JavaFile, type JavaNode } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import { freshName, stepsOf } from "#java/write";
import {
  binary,
  type Caveat,
  type Code,
  doubting,
  type Edit,
  Precedence,
  primary,
  replace,
  type Rewrite,
  suggestOnly,
  unlessPure,
  within,
  write,
} from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { reversedStream } from "./reversed-stream.ts";
import { type SortedRange, sortedRangeOf } from "./sorted-range.ts";
import { arePure, stepsAfter } from "./steps.ts";

export function countdown(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const found = sort.kind === "stream" ? sortedRangeOf(file, sort) : undefined;
  if (!found) return undefined;
  const { range, from, kept, turning, mayLoseSign } = found;
  const at = fromName(sort.call);
  const { library } = streamKindOf(file, range.node) ?? {};
  if (library && library !== "streamex") {
    const reversal = turning.length === 1 && reversedStream(file, sort.call);
    return { at, messageId: "reversedRange", rewrites: [reversal] };
  }
  const rewrite = library ? byNegativeStep(file, found) : asArithmetic(file, found);
  // The least value is its own negation, and so stays first.
  const isNegated = turning.length > 1 || /-(?!>)/.test(sort.comparator?.text ?? "");
  const caveats = [
    unlessPure(effectsOfSteps(file, kept), "the filter"),
    mayLoseSign && suggestOnly("This assumes that the range has no negative number."),
    isNegated && from && numberOf(file, from) === undefined && unlessFarFromLeast(file, from),
  ];
  return { at, messageId: "countdown", rewrites: [rewrite && { ...rewrite, caveats }] };
}

type Turn = Omit<Rewrite, "caveats">;

/** `IntStreamEx.range(n)` counts down as `rangeClosed(n - 1, 0, -1)`. */
function byNegativeStep(file: JavaFile, { range, from, to, turning }: SortedRange): Turn {
  const steps = stepsOf(file);
  const isClosed = range.name === "rangeClosed";
  const high = steps.printer.code(to);
  const top = isClosed ? high : doubting(binary(high, "-", primary("1")), unlessFarFromLeast(file, to));
  const code = write`rangeClosed(${top}, ${from ? steps.printer.code(from) : "0"}, -1)`;
  const effects = range.args.flatMap((bound) => file.effectsOf(bound));
  return {
    label: "Count down with a step of -1.",
    edits: [replace(fromName(range), steps.skipping(code, effects, "a bound")), ...turning.map(removeStep)],
  };
}

/** `range(0, n)` counts down as `n - 1 - i`. None from a number such as 2000, where arithmetic hides what is meant. */
function asArithmetic(file: JavaFile, { range, from, to, kept, turning }: SortedRange): Turn | undefined {
  const start = numberOf(file, from);
  if (!from || (start !== undefined && start !== 0 && start !== 1)) return undefined;
  const steps = stepsOf(file);
  const last = turning.at(-1)!.node;
  const name = freshName(file, last, "i", "index");
  const [low, high] = [steps.printer.code(from), steps.printer.code(to)];
  const isClosed = range.name === "rangeClosed";
  const label = "Count down with `map()`.";
  const mappingBy = (mapper: Code): Edit[] => {
    const [stage, [first, ...others]] = [write`map(${mapper})`, turning];
    if (!kept[0]) return [replace(fromName(first!), stage), ...others.map(removeStep)];
    const insertion = insertStageBefore(file, kept[0], stage.text);
    return [replace(insertion, { ...stage, text: insertion.text }), ...turning.map(removeStep)];
  };
  if ([from, to].every((bound) => isStable(file, bound, last))) {
    const top = isClosed ? high : binary(high, "-", primary("1"));
    const step = start === 0 ? primary(name) : binary(primary(name), "-", low);
    return { label, edits: mappingBy(steps.callback([name], binary(top, "-", step), last)) };
  }
  // The bounds cannot be read again later, so the range itself runs over the negated numbers.
  const least = isClosed ? `-${within(Precedence.postfix, high)}` : binary(primary("1"), "-", high).text;
  const negated = write`rangeClosed(${least}, ${start === 0 ? "0" : `-${within(Precedence.postfix, low)}`})`;
  const doubt = start === undefined ? MAY_OVERFLOW : unlessFarFromLeast(file, to);
  return {
    label,
    edits: [replace(fromName(range), doubting(negated, doubt)), ...mappingBy(primary(`${name} -> -${name}`))],
  };
}

const MAY_OVERFLOW = suggestOnly("This assumes that the bounds are far from the least value of their type.");

function unlessFarFromLeast(file: JavaFile, bound: JavaNode): Caveat | false {
  return file.expressionOf(bound).kind !== "size" && (numberOf(file, bound) ?? -1) < 0 && MAY_OVERFLOW;
}

/** Whether a bound has the same value when a lambda reads it, which is while the later stages run. */
function isStable(file: JavaFile, bound: JavaNode, last: JavaNode): boolean {
  const expression = file.expressionOf(bound);
  if (expression.kind === "constant") return true;
  if (expression.kind === "variable")
    return isEffectivelyFinal(file, expression.variable) && isPrimitive(typeOf(file, bound));
  if (expression.kind === "binary")
    return isStable(file, expression.left, last) && isStable(file, expression.right, last);
  const list = expression.kind === "size" ? variableOf(file, expression.of) : undefined;
  if (expression.kind !== "size" || !list || !isEffectivelyFinal(file, list)) return false;
  if (typeOf(file, expression.of)?.name === "[]") return true;
  const later = stepsAfter(file, last);
  if (later.some(({ name }) => /terator$/.test(name)) || !arePure(file, later)) return false;
  return !streamKindOf(file, later.at(-1)?.node ?? last);
}
