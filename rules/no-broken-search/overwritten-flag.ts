import { conditionsWithin, isNullish, presenceTestOf } from "#analysis/flow";
import {
  type Assignment,
  assignmentsIn,
  dependsOnPass,
  jumpsOutOf,
  type Iteration,
  iterationOf,
  walkOf,
} from "#analysis/loops";
import {
  ancestorsOf,
  booleanOf,
  contains,
  type Located,
  lyingIn,
  numberOf,
  placeOf,
  precedes,
  type Reader,
  statementsOf,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { binary, primary, removeBetween, type Rewrite, type Steps } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** What each pass gives the flag: a value, or a test whose two branches assign `true` and `false`. */
interface Overwrite<N> {
  readonly node: N;
  readonly answer: N;
}

const MAY_ASSIGN = /(?:[;{}()>]|else|\n)\s*[\w$]+\s*=[^=>]/;

/** `let valid = true; for (x of xs) valid = check(x); return valid;` */
export function* overwrittenFlags<N extends Located>(
  reader: Reader<N>,
  steps: Steps<N>,
  pass: Iteration<N>,
): Generator<Finding<MessageId>> {
  if (!MAY_ASSIGN.test(reader.textOf(pass.loop))) return;
  const assignments = assignmentsIn(reader, pass);
  for (const flag of new Set(assignments.map(({ variable }) => variable))) {
    const start = booleanOf(reader, flag.initializer);
    const startsBlank = !flag.initializer || isBlank(reader, flag.initializer);
    if ((start === undefined && !startsBlank) || !isOnlyReadAfter(reader, flag, pass)) continue;
    const sites = assignments.filter(({ variable }) => variable === flag);
    const overwrite = lyingIn(flag.writes, pass.loop).length === sites.length ? overwriteBy(reader, sites) : undefined;
    if (!overwrite || !isMeantForAll(reader, flag, overwrite) || !judgesEachElement(reader, pass, overwrite)) continue;
    yield {
      at:
        sites.find(({ value }) => (start === undefined ? isBlank(reader, value) : booleanOf(reader, value) === start))
          ?.node ?? overwrite.node,
      messageId: "overwrittenFlag",
      data: { flag: flag.name },
      rewrites: [
        start !== undefined &&
          (start || !says(flag.name, "all-hold")) &&
          combining(reader, steps, flag, start, sites, overwrite),
      ],
    };
  }
}

/** `null`, `undefined` or -1: nothing is found yet. */
function isBlank<N extends Located>(reader: Reader<N>, value: N): boolean {
  return isNullish(reader, value) || numberOf(reader, value) === -1;
}

function isOnlyReadAfter<N extends Located>(
  reader: Reader<N>,
  { reads, declarator }: Variable<N>,
  { loop }: Iteration<N>,
): boolean {
  const owner = reader.functionOf(loop);
  const isAfter = (read: N): boolean => precedes(loop, read) && reader.functionOf(read) === owner;
  return reader.functionOf(declarator) === owner && reads.length > 0 && reads.every(isAfter);
}

function overwriteBy<N extends Located>(reader: Reader<N>, sites: readonly Assignment<N>[]): Overwrite<N> | undefined {
  const [first, second, third] = sites;
  if (!first || third || sites.some(({ operator }) => operator !== "=")) return undefined;
  if (!second) return { node: first.node, answer: first.value };
  const isMatchOrBlank = !isBlank(reader, first.value) && isBlank(reader, second.value);
  const [one, other] = [booleanOf(reader, first.value), booleanOf(reader, second.value)];
  const fork = [...ancestorsOf(reader, first.node)].find((outer) => contains(outer, second.node));
  const branching = fork && reader.statementOf(fork);
  if (
    !fork ||
    branching?.kind !== "if" ||
    !branching.otherwise ||
    (!isMatchOrBlank && (one === undefined || other !== !one))
  )
    return undefined;
  const isDirect = (branch: N, { node }: Assignment<N>): boolean =>
    statementsOf(reader, branch).includes(reader.parentOf(node) ?? node);
  return isDirect(branching.then, first) && isDirect(branching.otherwise, second)
    ? { node: fork, answer: branching.test }
    : undefined;
}

/** `endsWithSlash` and `isOpen` want the last element's answer. */
function isMeantForAll<N extends Located>(
  reader: Reader<N>,
  { name, initializer }: Variable<N>,
  { answer }: Overwrite<N>,
): boolean {
  if (/^(?:all|any)[A-Z_]/.test(name) && initializer) return true;
  const value = reader.textOf(answer).startsWith("await ") ? reader.childrenOf(answer)[0]! : answer;
  const [expression, call] = [reader.expressionOf(value), reader.callOf(value)];
  const isChosen =
    expression.kind === "choice" &&
    (isBlank(reader, expression.otherwise) || booleanOf(reader, expression.otherwise) !== undefined);
  // To copy a setting, as in `valid = layer.valid`, is how the last of several layers wins.
  const isTest = isChosen || /^(?:compare|not|and|or|is-empty)$/.test(expression.kind);
  if (says(name, "state") || says(call?.name, "feeds")) return false;
  if (booleanOf(reader, initializer) === undefined) return isTest && says(name, "verdict");
  return (isTest || !!call) && (says(name, "verdict") || says(name, "summary") || says(name, "property"));
}

/** Every pass gives an answer about its own element alone, and the loop goes on whatever that is. */
function judgesEachElement<N extends Located>(
  reader: Reader<N>,
  pass: Iteration<N>,
  { node, answer }: Overwrite<N>,
): boolean {
  const { loop, body } = pass;
  const walk = walkOf(reader, loop);
  if (!walk || walk.conditions.length > 0 || /event|history|attempt|retr(?:y|ies)/i.test(reader.textOf(walk.source)))
    return false;
  const owner = [...ancestorsOf(reader, node)].find((outer) => iterationOf(reader, outer));
  const skipsOnlyNulls = conditionsWithin(reader, node, body).every(({ test }) => {
    const element = variableOf(reader, presenceTestOf(reader, test)?.value);
    return !!element && element === walk.element;
  });
  const leaves = (jump: N): boolean => /break|return/.test(reader.statementOf(jump).kind);
  const isCarriedOver = (part: N): boolean => {
    const variable = variableOf(reader, part);
    if (!variable || variable === walk.index) return false;
    if (lyingIn(variable.writes, body).length > 0) return !/^(?:prev|last)/.test(variable.name);
    const { declarator, initializer } = variable;
    if (contains(body, declarator))
      return (
        !!initializer &&
        !contains(initializer, part) &&
        variable !== walk.element &&
        precedes(initializer, part) &&
        [...subtreeOf(reader, initializer)].some(isCarriedOver)
      );
    return !contains(loop, declarator) && changed.includes(variable);
  };
  if (owner !== loop || !skipsOnlyNulls || jumpsOutOf(reader, pass).some(leaves)) return false;
  const changed = reader
    .effectsOf(body)
    .flatMap((effect) =>
      effect.kind === "mutation" && !contains(answer, effect.node) ? (variableOf(reader, effect.target) ?? []) : [],
    );
  return dependsOnPass(reader, pass, answer) && ![...subtreeOf(reader, answer)].some(isCarriedOver);
}

function combining<N extends Located>(
  reader: Reader<N>,
  steps: Steps<N>,
  { name }: Variable<N>,
  start: boolean,
  [first, second]: readonly Assignment<N>[],
  { node, answer }: Overwrite<N>,
): Rewrite | undefined {
  const label = start
    ? `Keep \`${name}\` false once an element fails.`
    : `Keep \`${name}\` true once an element passes.`;
  const branching = reader.statementOf(node);
  if (branching.kind === "if") {
    const isAlone = !!branching.otherwise && statementsOf(reader, branching.otherwise).length === 1;
    const isRemovable =
      isAlone && booleanOf(reader, second?.value) === start && placeOf(reader, node)?.statement === node;
    return isRemovable
      ? { label, edits: [removeBetween(branching.then.range[1], node.range[1])], caveats: [] }
      : undefined;
  }
  const [flag, value] = [primary(name), steps.printer.code(answer)];
  // What has an effect goes first, so that it still runs for each element.
  const [left, right] = reader.effectsOf(answer).length > 0 ? [value, flag] : [flag, value];
  return first && { label, edits: [steps.put(first.value, binary(left, start ? "&&" : "||", right))], caveats: [] };
}
