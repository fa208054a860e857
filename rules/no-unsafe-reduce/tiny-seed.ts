/** A maximum that starts from `Double.MIN_VALUE` or `Number.MIN_VALUE`, in both languages. */

import { type Fact, factsAt, outcomesOf } from "#analysis/flow";
import { isNeverNegative } from "#analysis/predicates";
import {
  ancestorsOf,
  callGiven,
  type Located,
  mirrored,
  negated,
  type Reader,
  subtreeOf,
  userOf,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** `lowest` is the language's name for negative infinity. */
export function* tinySeeds<N extends Located>(
  reader: Reader<N>,
  tiny: N,
  lowest: string,
): Generator<Finding<MessageId>> {
  const constant = reader.variableInitializedBy(tiny);
  for (const seed of constant?.writes.length === 0 ? constant.reads : [tiny]) {
    const target = targetOf(reader, seed);
    const rivals = target ? rivalsOfVariable(reader, target) : rivalsInReduction(reader, seed);
    if (rivals.length === 0 || rivals.every((rival) => isNeverNegative(reader, rival))) continue;
    const uses = target?.uses ?? reader.variableInitializedBy(callGiven(reader, seed)?.node ?? seed)?.reads ?? [];
    // The tiny start may be there so that nothing is divided by zero.
    if (uses.some((use) => isDivisor(reader, use))) continue;
    const isMarker = uses.some((use) => reader.textOf(userOf(reader, use) ?? use).includes(`= ${reader.textOf(seed)}`));
    const rewrite = {
      label: `Start from \`${lowest}\`.`,
      edits: [replace(seed, lowest)],
      caveats: [suggestOnly("That is then the result for no elements.")],
    };
    yield {
      at: seed,
      messageId: "tinySeed",
      data: { lowest, seed: reader.textOf(tiny) },
      rewrites: [!isMarker && rewrite],
      isPedantic: says([target?.name, ...rivals.map((rival) => reader.textOf(rival))].join(" "), "never-negative"),
    };
  }
}

/** A variable or a property that is given the seed. */
interface Target<N> {
  readonly name: string;
  readonly writes: readonly N[];
  readonly uses: readonly N[];
}

function targetOf<N extends Located>(reader: Reader<N>, seed: N): Target<N> | undefined {
  const user = userOf(reader, seed);
  const assignment = user && reader.expressionOf(user);
  const place = assignment?.kind === "assign" && assignment.operator === "=" ? assignment.target : undefined;
  const variable = place ? variableOf(reader, place) : reader.variableInitializedBy(seed);
  if (variable) return { name: variable.name, writes: variable.writes, uses: variable.reads };
  if (!place) return user && propertyOfLiteral(reader, user);
  const owner = reader.functionOf(place) ?? [...ancestorsOf(reader, place)].at(-1) ?? place;
  const mentions = [...subtreeOf(reader, owner)].filter((node) => node !== place && reader.same(node, place));
  return { name: reader.textOf(place), writes: mentions, uses: mentions };
}

/** `const box = { right: seed }` */
function propertyOfLiteral<N extends Located>(reader: Reader<N>, property: N): Target<N> | undefined {
  const name = /^(\w+)\s*:/.exec(reader.textOf(property))?.[1];
  const literal = reader.parentOf(property);
  const holder = name && literal ? reader.variableInitializedBy(literal) : undefined;
  if (!name || !holder) return undefined;
  const mentions = holder.reads.flatMap((read) => {
    const access = userOf(reader, read);
    const member = access && reader.expressionOf(access);
    return access && member?.kind === "member" && member.name === name ? [access] : [];
  });
  return { name, writes: mentions, uses: mentions };
}

/** The values that take the target's place where they are greater. */
function rivalsOfVariable<N extends Located>(reader: Reader<N>, { writes }: Target<N>): N[] {
  return writes.flatMap((write) => {
    const user = userOf(reader, write);
    const assignment = user && reader.expressionOf(user);
    if (assignment?.kind !== "assign" || assignment.target !== write || !assignment.value) return [];
    const isBest = (node: N): boolean => reader.same(node, write);
    return rivalsIn(reader, assignment.value, isBest);
  });
}

function rivalsInReduction<N extends Located>(reader: Reader<N>, seed: N): N[] {
  const call = callGiven(reader, seed);
  if (!call || !/^reduc(?:e|eRight|ing)$/.test(call.name)) return [];
  return call.args.flatMap((argument) => {
    if (/^(?:Math|Double|Float)::max$/.test(reader.textOf(argument))) return [call.receiver ?? argument];
    const reducer = reader.callbackOf(argument);
    const best = reducer?.parameters[0]?.variable;
    const isBest = (node: N): boolean => variableOf(reader, node) === best;
    return best ? outcomesOf(reader, reducer).flatMap((outcome) => rivalsIn(reader, outcome, isBest)) : [];
  });
}

/** `x` in `max(best, x)` and `x > best ? x : best`, and an `x` that stands behind `x > best`. */
function rivalsIn<N extends Located>(reader: Reader<N>, value: N, isBest: (node: N) => boolean): N[] {
  const call = reader.callOf(value);
  if (call?.name === "max" && call.args.some(isBest)) return call.args.filter((arg) => !isBest(arg));
  const beats = (rival: N, { test, holds }: Fact<N>): boolean => {
    const comparison = reader.expressionOf(test);
    if (comparison.kind !== "compare") return false;
    const operator = holds ? comparison.operator : negated(comparison.operator);
    const { left, right } = comparison;
    const [relation, other] = isBest(right) ? [operator, left] : [mirrored(operator), right];
    return [left, right].some(isBest) && relation.startsWith(">") && reader.same(other, rival);
  };
  const choice = reader.expressionOf(value);
  const candidates = choice.kind === "choice" ? [choice.then, choice.otherwise] : [value];
  return candidates.filter((rival) => factsAt(reader, rival).some((fact) => beats(rival, fact)));
}

function isDivisor<N extends Located>(reader: Reader<N>, use: N): boolean {
  const user = userOf(reader, use);
  const expression = user && reader.expressionOf(user);
  if (expression?.kind === "assign") return expression.operator === "/=";
  return expression?.kind === "binary" && expression.operator === "/" && reader.unwrap(expression.right) === use;
}
