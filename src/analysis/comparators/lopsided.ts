/** A result that sets one thing of the first argument against a plainly different thing of the second. */

import { says } from "#analysis/vocabulary";
import { mismatchesIn, opposedIn } from "./hidden-links.ts";
import { shapeOf } from "./keys.ts";
import type { Site } from "./lowering.ts";
import { branchesOf, isOperation, outcomesOf, partsOf, type Term, THREE_WAYS } from "./term.ts";
import { inputsOf } from "./usage.ts";

/** Two such places may mirror each other, as the ends of two ranges do, so only a lone one counts. */
export function lopsidedSiteOf<N>(result: Term, sites: readonly Site<N>[]): Site<N> | undefined {
  if (mismatchesIn(result).length !== 1) return undefined;
  const outcomes = outcomesOf(result);
  return sites.find(({ term }) => {
    const pair = isOperation(term, THREE_WAYS) && outcomes.includes(term) ? opposedIn(term) : undefined;
    if (!pair) return false;
    const [first, second] = pair.map(withoutConversion) as [Term, Term];
    return changes(first, second) || changes(second, first) || areOtherProperties(first, second);
  });
}

function withoutConversion(term: Term): Term {
  const inputs = term.kind === "read" && says(term.key.name, "converts-type") ? inputsOf(term) : [];
  const [input, ...others] = isOperation(term, ["number"]) ? term.operands : inputs;
  return input && others.length === 0 ? withoutConversion(input) : term;
}

/** Whether the term is the other one with a prefix, a suffix or another sign, or with a part of its text cut or replaced. */
function changes(term: Term, plain: Term): boolean {
  const holdsPlain = (part: Term): boolean => partsOf(part).some(({ id }) => id === plain.id);
  if (term.id === plain.id || !holdsPlain(term)) return false;
  if (term.kind === "read")
    return says(term.key.name, "changes-text") || inputsOf(term).some((input) => changes(input, plain));
  if (isOperation(term, ["negate", "abs"])) return true;
  const isText = (part: Term): boolean =>
    part.kind === "constant" && typeof part.value === "string" && part.value !== "";
  if (isOperation(term, ["+"]) && term.operands.flatMap(outcomesOf).some(isText)) return true;
  return (isOperation(term, ["+"]) ? term.operands : branchesOf(term)).some((part) => changes(part, plain));
}

/** `getIdText()` may be `getId()` in another form. */
function areOtherProperties(first: Term, second: Term): boolean {
  if (first.kind !== "read" || second.kind !== "read" || shapeOf(first) !== shapeOf(second)) return false;
  const [one = "", other = ""] = [first, second].map(({ key }) => key.name?.toLowerCase());
  return !!first.key.isProperty && !one.includes(other) && !other.includes(one);
}
