/** `sorted()` that is followed by a search for the first element, or collected and read at one end. */

import { inlinableReadOf, isRunForEffect } from "#analysis/flow";
import { endAskedFor, questionsOfList } from "#analysis/lists";
import { callOn, fromName, isConstant } from "#analysis/syntax";
import {
  collectsToList,
  effectsOfSteps,
  givesNoNull,
  insertStageBefore,
  keepsLast,
  removeStep,
  type Sort,
  streamEndingAt,
  takesNoNull,
  unlessProven,
  yieldsNoNull,
} from "#java/idioms";
import { importType, type JavaCall, type JavaFile } from "#java/syntax";
import { elementTypeOf, streamKindOf, typeOf } from "#java/types";
import { replace, suggestOnly, unlessPure } from "#rewrite";
import { takingFromOptional } from "./list-to-optional.ts";
import { type End, type Extreme, orderOf } from "./order.ts";

/** What follows `sorted()`: filters, then maps, then perhaps `limit(1)`, and the terminal. */
interface Tail {
  readonly filters: readonly JavaCall[];
  readonly maps: readonly JavaCall[];
  readonly limits: readonly JavaCall[];
  readonly terminal: JavaCall;
}

export function sortedStream(file: JavaFile, sort: Sort): Extreme | undefined {
  const tail = tailOf(file, sort.call);
  const stream = tail && streamEndingAt(file, tail.terminal.node);
  if (!tail || !stream) return undefined;
  const { terminal, filters, maps, limits } = tail;
  const questions = collectsToList(file, terminal) ? questionsOfList(file, terminal.node) : undefined;
  const end = questions ? endAskedFor(questions.asked) : endFoundBy(file, terminal);
  const isOfObjects = streamKindOf(file, sort.subject)?.kind === "object";
  const effects = effectsOfSteps(file, [...filters, ...maps]);
  if (!end || isRunForEffect(effects)) return undefined;
  if ((end === "last" && limits.length > 0) || (maps.length > 0 && !isOfObjects)) return undefined;

  const order = orderOf(file, sort.comparator, end, elementTypeOf(file, typeOf(file, sort.subject)));
  const natural = isOfObjects && !order.comparator ? importType(file, "java.util.Comparator") : undefined;
  const search = `${order.method}(${natural ? `${natural.name}.naturalOrder()` : (order.comparator?.text ?? "")})`;
  const [lastFilter, holder] = [filters.at(-1), file.variableInitializedBy(sort.call.node)];
  const firstAfter = lastFilter ? callOn(file, lastFilter.node) : holder && stepAfter(file, sort.call);
  const moved = firstAfter
    ? [removeStep(sort.call), insertStageBefore(file, firstAfter, search)]
    : [replace(fromName(sort.call), search)];
  const taking = questions ? takingFromOptional(file, stream, terminal, questions) : { edits: [], caveats: [] };
  const edits = taking && [
    ...(natural?.edits ?? []),
    ...moved,
    ...[...limits, terminal].map(removeStep),
    ...taking.edits,
  ];
  const givesNull = maps.some(({ args: [mapper] }) => !mapper || !givesNoNull(file, mapper));
  // A sort lets these run to the end before it compares anything.
  const earlier = stream.steps.slice(0, stream.steps.indexOf(sort.call));
  // `min()` throws on a null, which a `map()` after the sort may have turned into a value.
  const mapper = maps[0]?.args[0];
  const mapsNull =
    !!mapper && !takesNoNull(file, sort.subject, mapper) && !yieldsNoNull(file, [...earlier, ...filters]);
  const caveats = [
    unlessProven(stream),
    ...order.caveats,
    ...(taking?.caveats ?? []),
    unlessPure([...effects, ...effectsOfSteps(file, earlier)], "the pipeline"),
    filters.length > 0 && suggestOnly("The filter then runs before the comparator, on every element."),
    holder && suggestOnly(`\`${holder.name}\` is then no longer sorted.`),
    givesNull && suggestOnly("A null from `map()` then gives an empty result."),
    mapsNull && suggestOnly("This assumes that the element is not null."),
  ];
  return { call: `${order.method}()`, end, edits, caveats };
}

/** The next step, also where the next statement takes the stream from a variable. */
function stepAfter(file: JavaFile, { node }: JavaCall): JavaCall | undefined {
  const holder = file.variableInitializedBy(node);
  const use = holder ? inlinableReadOf(file, holder) : node;
  return use && callOn(file, use);
}

function tailOf(file: JavaFile, sorted: JavaCall): Tail | undefined {
  let next = stepAfter(file, sorted);
  const take = (accepts: (step: JavaCall) => boolean): JavaCall[] => {
    const steps: JavaCall[] = [];
    for (; next && accepts(next); next = callOn(file, next.node)) steps.push(next);
    return steps;
  };
  const isOne = ({ name, args }: JavaCall): boolean => name === "limit" && isConstant(file, args[0], 1);
  const filters = take(({ name }) => name === "filter");
  const early = take(isOne);
  const maps = take(({ name }) => name === "map");
  const limits = [...early, ...take(isOne)];
  return next && { filters, maps, limits, terminal: next };
}

function endFoundBy(file: JavaFile, terminal: JavaCall): End | undefined {
  if (terminal.name === "findFirst" || terminal.name === "findAny") return "first";
  return keepsLast(file, terminal) ? "last" : undefined;
}
