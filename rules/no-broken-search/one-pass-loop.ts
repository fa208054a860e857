import { alwaysJumps, conditionsWithin, factsAt, factsFrom } from "#analysis/flow";
import { assignmentsIn, dependsOnPass, headOf, jumpsOutOf, type Iteration, walkOf } from "#analysis/loops";
import {
  booleanOf,
  type Located,
  lyingIn,
  originOf,
  placeOf,
  type Reader,
  statementsOf,
  subtreeOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Edit, insertLinesAfter, removeBetween, removeStatement, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

const SAYS_ONE_IS_ENOUGH = /first|only|single|\bone\b|peek|sample|head(?!er)/i;

/** `for (x of xs) { if (test(x)) return true; else return false; }` */
export function* onePassLoop<N extends Located>(reader: Reader<N>, pass: Iteration<N>): Generator<Finding<MessageId>> {
  const { loop, body, callback } = pass;
  if (callback || !alwaysJumps(reader, body)) return;
  if (reader.statementOf(loop).kind === "while" && !walkOf(reader, loop)) return;
  const exits = jumpsOutOf(reader, pass);
  if (exits.some((exit) => reader.statementOf(exit).kind === "continue")) return;
  const place = placeOf(reader, loop);
  const fallback = place?.statement === loop ? place.siblings[place.index + 1] : undefined;
  const miss = exits.findLast((exit) => isMiss(reader, pass, exit, exits, fallback));
  if ((!miss && !returnsMatch(reader, pass, fallback)) || takesFirstOnPurpose(reader, pass)) return;
  yield {
    at: headOf(reader, loop),
    messageId: "onePass",
    rewrites: [miss && goingOn(reader, pass, miss, exits, fallback)],
  };
}

/** Whether an exit is the answer for "no element matches", given after a test of just one. */
function isMiss<N extends Located>(
  reader: Reader<N>,
  pass: Iteration<N>,
  exit: N,
  exits: readonly N[],
  fallback: N | undefined,
): boolean {
  const jump = reader.statementOf(exit);
  const isOnElement = (node: N): boolean =>
    conditionsWithin(reader, node, pass.body).some(({ test }) => dependsOnPass(reader, pass, test));
  if (jump.kind === "break") {
    const records = assignmentsIn(reader, pass).filter(({ node }) => isOnElement(node));
    const hits = [
      ...records.map(({ node }) => node),
      ...exits.filter((other) => reader.statementOf(other).kind === "return"),
    ];
    const setsFlag = records.some(({ value }) => booleanOf(reader, value) !== undefined);
    const seeks = (hit: N): boolean =>
      conditionsWithin(reader, hit, pass.body).some(({ test, holds }) => holds && isLookup(reader, pass, test));
    return exit === exits.at(-1) && (setsFlag || hits.some(seeks));
  }
  const hits = exits.filter((other) => reader.textOf(other) !== reader.textOf(exit) && isOnElement(other));
  if (hits.length === 0) return false;
  // `if (isBad(x)) throw …; return x;` checks the element that it takes.
  if (fallback && isSameExit(reader, exit, fallback)) return jump.kind === "return" || exit === exits.at(-1);
  if (exit !== exits.at(-1)) return false;
  if (jump.kind === "throw")
    return hits.some((hit) =>
      conditionsWithin(reader, hit, pass.body).some(({ test, holds }) => holds && isLookup(reader, pass, test)),
    );
  const answer = jump.kind === "return" && jump.value ? reader.expressionOf(jump.value) : undefined;
  if (answer?.kind !== "constant") return false;
  const after = fallback && reader.statementOf(fallback);
  const isYesOrNo = typeof answer.value === "boolean";
  if (!after) return isYesOrNo || answer.value === -1 || (answer.value ?? null) === null;
  return isYesOrNo && after.kind === "return" && booleanOf(reader, after.value) !== undefined;
}

function isSameExit<N extends Located>(reader: Reader<N>, exit: N, fallback: N): boolean {
  const [early, late] = [reader.statementOf(exit), reader.statementOf(fallback)];
  if (early.kind === "return" && late.kind === "return")
    return !!early.value && !!late.value && reader.same(early.value, late.value);
  return early.kind === "throw" && reader.textOf(exit) === reader.textOf(fallback);
}

/** The element, or a part of it, equals something that the code was given. */
function isLookup<N extends Located>(reader: Reader<N>, pass: Iteration<N>, test: N): boolean {
  const search = reader.callOf(test);
  if (search && reader.library.is(search, "seeks-value", "quantifies")) return dependsOnPass(reader, pass, test);
  const comparison = reader.expressionOf(test);
  if (comparison.kind !== "compare" || comparison.operator !== "==") return false;
  const [sought, ...others] = [comparison.left, comparison.right].filter((side) => !dependsOnPass(reader, pass, side));
  return (
    !!sought &&
    others.length === 0 &&
    reader.expressionOf(sought).kind !== "constant" &&
    !/[A-Z]{2}$|\.class$/.test(reader.textOf(sought))
  );
}

/** `for (x of xs) return x.id === id; return false;` */
function returnsMatch<N extends Located>(reader: Reader<N>, pass: Iteration<N>, fallback: N | undefined): boolean {
  const [last, after] = [statementsOf(reader, pass.body).at(-1), fallback].map(
    (node) => node && reader.statementOf(node),
  );
  if (last?.kind !== "return" || !last.value || after?.kind !== "return" || !after.value) return false;
  const answer = reader.expressionOf(last.value);
  // `const hit = searchIn(x); return hit || fallback;`
  if (
    (answer.kind === "or" || (answer.kind === "binary" && answer.operator === "??")) &&
    searchesElement(reader, pass, answer.left)
  )
    return true;
  const isChoice = answer.kind === "choice" && reader.same(answer.otherwise, after.value);
  if (!isChoice && booleanOf(reader, after.value) !== false) return false;
  return factsFrom(reader, isChoice ? answer.test : last.value, true).some(
    ({ test, holds }) => holds && isLookup(reader, pass, test),
  );
}

function searchesElement<N extends Located>(reader: Reader<N>, pass: Iteration<N>, value: N): boolean {
  const search = reader.callOf(originOf(reader, value));
  return !!search && says(search.name, "searches") && dependsOnPass(reader, pass, search.node);
}

/** A comment, the function's name or a test of the size says that one element is all that is wanted. */
function takesFirstOnPurpose<N extends Located>(reader: Reader<N>, { loop }: Iteration<N>): boolean {
  // A map or a set has no other way to show what type its elements have.
  if (/\.(?:values|keys|keySet|entrySet)\(\)\)[^]*\b(?:typeof|instanceof)\b/.test(reader.textOf(loop))) return true;
  const owner = reader.functionOf(loop);
  const start = reader.text.lastIndexOf("\n", (owner ?? loop).range[0]) + 1;
  const name = owner ? (/^[^(]*/.exec(reader.text.slice(start, loop.range[0]))?.[0] ?? "") : "";
  const place = placeOf(reader, loop);
  const from = place?.siblings[place.index - 1]?.range[1] ?? place?.block.range[0] ?? start;
  const comments = lyingIn(reader.comments, { range: [from, loop.range[1]] }).map((comment) => reader.textOf(comment));
  // `findFirstAdmin` is a search, and `isFirstBlank` is none.
  if (
    [name.replace(/(?:find|get|indexOf)First|\bfirst/, ""), ...comments].some((text) => SAYS_ONE_IS_ENOUGH.test(text))
  )
    return true;
  return factsAt(reader, loop).some(
    ({ test }) =>
      /\b[12]\b/.test(reader.textOf(test)) &&
      [...subtreeOf(reader, test)].some((part) => reader.expressionOf(part).kind === "size"),
  );
}

/** Takes the miss out of the loop, where it is the last statement or the whole of the last `else`. */
function goingOn<N extends Located>(
  reader: Reader<N>,
  { loop, body }: Iteration<N>,
  miss: N,
  exits: readonly N[],
  fallback: N | undefined,
): Rewrite | undefined {
  const { text } = reader;
  const statements = statementsOf(reader, body);
  const last = statements.at(-1)!;
  const guard = reader.statementOf(last === miss ? (statements.at(-2) ?? last) : last);
  const isElse = guard.kind === "if" && !!guard.otherwise && statementsOf(reader, guard.otherwise)[0] === miss;
  if (!isElse && last !== miss) return undefined;
  const edits: Edit[] = [isElse ? removeBetween(guard.then.range[1], last.range[1]) : removeStatement(text, miss)];
  const label = "Go on to the next element after a miss.";
  if (reader.statementOf(miss).kind === "break") {
    if (exits.length > 1) return { label, edits, caveats: [] };
    const hit = guard.kind === "if" && !guard.otherwise ? statementsOf(reader, guard.then).at(-1) : undefined;
    if (!hit || (guard.kind === "if" && hit === guard.then)) return undefined;
    return { label, edits: [insertLinesAfter(text, hit, [reader.textOf(miss)]), ...edits], caveats: [] };
  }
  if (fallback) return isSameExit(reader, miss, fallback) ? { label, edits, caveats: [] } : undefined;
  const place = placeOf(reader, loop);
  const endsFunction = place?.statement === loop && reader.parentOf(place.block) === reader.functionOf(loop);
  return endsFunction && reader.statementOf(miss).kind === "return"
    ? { label, edits: [...edits, insertLinesAfter(text, loop, [reader.textOf(miss)])], caveats: [] }
    : undefined;
}
