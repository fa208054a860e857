/** What becomes of a test for null in either language. */

import {
  type Call,
  callOn,
  contains,
  isConstant,
  type Located,
  pipelineEndingAt,
  type Reader,
  statementsOf,
  subtreeOf,
  userOf,
  withWrappers,
} from "#analysis/syntax";
import { type Edit, reindent, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { type Language, redundant, shortForm, type Use } from "./checks.ts";
import type { MessageId } from "./messages.ts";

interface Check<N> extends Use<N> {
  readonly test: N;
  /** What the test always gives. */
  readonly outcome: boolean;
}

export function nullTest<N extends Located>(language: Language<N>, given: Check<N>): Finding<MessageId> {
  const { reader, printer, nothing } = language;
  const check = withNegations(reader, given);
  const { test, outcome, value, method, caveats } = check;
  const edits = withoutOperand(language, check) ?? withoutBranch(language, check) ?? withoutIf(reader, check);
  if (edits) return redundant(language, check, test, edits);
  const guarded = reader.statementOf(userOf(reader, test) ?? test);
  const isEmptyHandled = outcome && guarded.kind === "if" && handlesEmpty(reader, guarded.then, value);
  const code = isEmptyHandled ? undefined : language.contentTest(value, outcome);
  if (!code) return { at: test, messageId: "redundant", data: { method, nothing } };
  const rewrite = {
    label: "Test for an empty result.",
    edits: [replace(test, printer.fit(test, code))],
    caveats: [suggestOnly(`The test is then ${!outcome} for an empty one.`), ...caveats],
  };
  const data = { method, nothing, outcome: String(outcome), test: shortForm(reader, value, code) };
  return { at: test, messageId: "meansEmpty", data, rewrites: [rewrite] };
}

function withNegations<N extends Located>(reader: Reader<N>, check: Check<N>): Check<N> {
  let { test, outcome } = check;
  for (let user = userOf(reader, test); user && reader.expressionOf(user).kind === "not"; user = userOf(reader, test))
    [test, outcome] = [user, !outcome];
  return { ...check, test, outcome };
}

/** `r != null && r.size() > 1`: the check only shields the operand beside it. */
function withoutOperand<N extends Located>(language: Language<N>, check: Check<N>): Edit[] | undefined {
  const { reader, printer } = language;
  const { test, outcome, value } = check;
  const kind = outcome ? "and" : "or";
  const user = userOf(reader, test);
  const junction = user && reader.expressionOf(user);
  if (!user || junction?.kind !== kind) return undefined;
  let whole = user;
  for (
    let outer: N | undefined = user;
    outer && reader.expressionOf(outer).kind === kind;
    outer = userOf(reader, outer)
  )
    whole = outer;
  const isFirst = contains(junction.left, test);
  const isLast = !isFirst && withWrappers(reader, user).range[1] >= whole.range[1];
  const isShield = [...subtreeOf(reader, whole)].some(
    (part) => !contains(test, part) && isReadFrom(reader, part, value),
  );
  if (!isShield || (isLast && !language.isTested(whole)) || reader.effectsOf(value).length > 0) return undefined;
  const kept = isFirst ? junction.right : junction.left;
  return [replace(user, printer.fit(user, printer.code(kept)))];
}

/** Whether the node is the value again, where something is asked of it. */
function isReadFrom<N extends Located>(reader: Reader<N>, node: N, value: N): boolean {
  if (node.range[1] - node.range[0] !== value.range[1] - value.range[0] || !reader.same(node, value)) return false;
  const user = userOf(reader, node);
  return !!callOn(reader, node) || (!!user && "of" in reader.expressionOf(user));
}

/** `r != null ? r : []` and `r ? r.length : 0`, where an empty result gives the same as the dead branch. */
function withoutBranch<N extends Located>(language: Language<N>, check: Check<N>): Edit[] | undefined {
  const { reader, printer } = language;
  const { test, outcome, value } = check;
  const user = userOf(reader, test);
  const choice = user && reader.expressionOf(user);
  if (!user || choice?.kind !== "choice" || !contains(choice.test, test)) return undefined;
  const [live, dead] = outcome ? [choice.then, choice.otherwise] : [choice.otherwise, choice.then];
  const size = reader.expressionOf(live);
  const isSame =
    size.kind === "size"
      ? reader.same(size.of, value) && isConstant(reader, dead, 0) && reader.textOf(dead) === "0"
      : reader.same(listBehind(reader, live, value), value) && language.isEmptyLike(dead, value);
  return isSame && reader.effectsOf(value).length === 0
    ? [replace(user, printer.fit(user, printer.code(live)))]
    : undefined;
}

/** `r` for `r.map(f).flat()`, which is as empty as `r` is. */
function listBehind<N extends Located>(reader: Reader<N>, node: N, value: N): N {
  const isStep = (call: Call<N>): boolean =>
    !reader.same(call.node, value) && reader.library.isAll(call, "stage", "fresh");
  return pipelineEndingAt(reader, node, isStep).source;
}

/** Whether the branch that the check guards tests the size itself, and so is meant to run for an empty result too. */
function handlesEmpty<N extends Located>(reader: Reader<N>, branch: N, value: N): boolean {
  return [...subtreeOf(reader, branch)].some((node) => {
    const view = reader.statementOf(node);
    return (
      view.kind === "if" &&
      [...subtreeOf(reader, view.test)].some((part) => {
        const asked = reader.expressionOf(part);
        return (asked.kind === "size" || asked.kind === "is-empty") && reader.same(asked.of, value);
      })
    );
  });
}

/** `if (r != null) { for (x : r) … }`: the loop does nothing for an empty result anyway. */
function withoutIf<N extends Located>(reader: Reader<N>, { test, outcome, value }: Check<N>): Edit[] | undefined {
  const outer = withWrappers(reader, test);
  const user = reader.parentOf(outer);
  const statement = user && reader.statementOf(user);
  const holder = user && reader.parentOf(user);
  const isIfWithoutElse = statement?.kind === "if" && !statement.otherwise;
  if (!user || !holder || !isIfWithoutElse || !outcome) return undefined;
  if (reader.statementOf(holder).kind !== "block" || reader.effectsOf(value).length > 0) return undefined;
  const [only, ...others] = statementsOf(reader, statement.then);
  const loop = only && others.length === 0 ? reader.statementOf(only) : undefined;
  const walksResult = loop?.kind === "for-each" && reader.same(loop.source, value);
  if (!only || !loop || loop.kind === "declare" || !(walksResult || handlesEmpty(reader, only, value)))
    return undefined;
  // Without its semicolon, the statement could run on into the next.
  if (!/[;}]$/.test(reader.textOf(only)) && !/^[ \t]*[\r\n]\s*[\w}]/.test(reader.text.slice(user.range[1])))
    return undefined;
  return [replace(user, reindent(reader.text, reader.textOf(only), only.range[0], user.range[0]))];
}
