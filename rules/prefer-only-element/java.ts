import { alwaysLeaves, returnsOf, statementOpenedBy } from "#analysis/flow";
import { countTestOf } from "#analysis/loops";
import { callOn, fromName, isConstant, listReadAtZero, statementsOf, variableOf } from "#analysis/syntax";
import { holdsTests, IDENTITY_KEYS } from "#analysis/vocabulary";
import { type FirstMatch, firstMatchOf, isCollectorCall, onlyMatchEvidenceOf } from "#java/idioms";
import { mayUseGuava } from "#java/project";
import { importType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { streamKindOf } from "#java/types";
import { freshName } from "#java/write";
import { type Edit, insertLinesBefore, linesAt, replace, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import { cutToOne, duplicateCheckOf } from "./duplicate-check.ts";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

const MORE_COLLECTORS = "com.google.common.collect.MoreCollectors";

export function* java(file: JavaFile, { options, settings }: Context<Options>): Generator<Finding<MessageId>> {
  for (const terminal of file.calls("findFirst", "findAny", "collect", "toList")) {
    const match = firstMatchOf(file, terminal);
    const evidence = match && onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...options.identityKeys]);
    if (!match || !terminal.receiver || !(evidence || options.reportAll)) continue;
    if (!options.reportAll && evidence?.kind === "key" && holdsTests(file.text)) continue;
    const isHeldList = !terminal.name.startsWith("find") && match.taken.receiver !== terminal.node;
    const usesGuava =
      !isHeldList && mayUseGuava(file, settings) && streamKindOf(file, terminal.receiver)?.kind === "object";
    const edits = isHeldList ? checkingSize(file, match) : usesGuava ? withGuava(file, match) : withReduce(file, match);
    const remedy = isHeldList ? "a check of `size()`" : usesGuava ? "`MoreCollectors`" : "a `reduce()` that throws";
    yield {
      at: fromName(terminal),
      messageId: evidence ? (evidence.kind === "key" ? "byKey" : "byName") : "asserted",
      data: { word: evidence?.word ?? "", remedy },
      rewrites: [
        edits && { label: "Take the only match.", edits, caveats: [suggestOnly("It throws when there are several.")] },
      ],
    };
  }
  for (const {
    node,
    receiver,
    args: [limit],
  } of file.calls("limit")) {
    const check =
      limit && receiver && isConstant(file, limit, 1) && streamKindOf(file, receiver)
        ? duplicateCheckAfter(file, node)
        : undefined;
    if (check && limit) yield cutToOne("node" in check ? fromName(check) : check, limit, "limit(2)");
  }
  for (const call of file.calls("collectingAndThen")) {
    if (!takesOnlyElement(file, call) || !mayUseGuava(file, settings)) continue;
    const { name, edits } = importType(file, MORE_COLLECTORS);
    const rewrite = {
      label: "Use `onlyElement()`.",
      edits: [...edits, replace(call.node, `${name}.onlyElement()`)],
      caveats: [suggestOnly("It throws Guava's exceptions.")],
    };
    yield { at: { range: call.nameRange }, messageId: "handWritten", rewrites: [rewrite] };
  }
}

function withGuava(file: JavaFile, { terminal, taken }: FirstMatch): Edit[] {
  const { name, edits } = importType(file, MORE_COLLECTORS);
  // The user's own exception for no match stays.
  const isPlain = taken.receiver === terminal.node && (taken.name !== "orElseThrow" || taken.args.length === 0);
  return [
    ...edits,
    replace(
      fromName(terminal, isPlain ? taken.node : terminal.node),
      `collect(${name}.${isPlain ? "onlyElement" : "toOptional"}())`,
    ),
  ];
}

function withReduce(file: JavaFile, { terminal, taken }: FirstMatch): Edit[] {
  const names = [freshName(file, taken.node, "a", "first"), freshName(file, taken.node, "b", "second")];
  const isFind = terminal.name.startsWith("find");
  const lines = [
    `reduce((${names.join(", ")}) -> {`,
    '\tthrow new IllegalStateException("Expected exactly one match, found several");',
    isFind ? "})" : "}).get()",
  ];
  return [
    replace(fromName(terminal, isFind ? terminal.node : taken.node), linesAt(file.text, terminal.nameRange[0], lines)),
  ];
}

function checkingSize(file: JavaFile, { taken }: FirstMatch): Edit[] | undefined {
  const statement = statementOpenedBy(file, taken.node);
  const size = `${taken.receiver?.text}.size()`;
  const lines = [
    `if (${size} != 1) {`,
    `\tthrow new IllegalStateException("Expected exactly one match, found " + ${size});`,
    "}",
  ];
  return statement && [insertLinesBefore(file.text, statement, lines)];
}

/** What looks for a second element after `limit(1)`: a test of the count or size, or a terminal that throws on one. */
function duplicateCheckAfter(file: JavaFile, limited: JavaNode): JavaNode | JavaCall | undefined {
  let step = callOn(file, limited);
  while (step && /^(?:map|mapTo\w+|boxed|filter|distinct|sorted|peek)$/.test(step.name)) step = callOn(file, step.node);
  const [argument] = step?.args ?? [];
  if (!step || streamKindOf(file, step.node)) return undefined;
  if (step.name === "count") return duplicateCheckOf(file, step.receiver ?? limited);
  const reducer = step.name === "reduce" && argument ? file.callbackOf(argument) : undefined;
  const onlyThrows = reducer && returnsOf(file, reducer).length === 0 && alwaysLeaves(file, reducer.body);
  return onlyThrows || /^(?:onlyElement|toOptional)$/.test((argument && file.callOf(argument)?.name) ?? "")
    ? step
    : duplicateCheckOf(file, step.node);
}

/** `collectingAndThen(toList(), list -> { if (list.size() != 1) throw …; return list.get(0); })` */
function takesOnlyElement(file: JavaFile, { node, args: [collector, finisher] }: JavaCall): boolean {
  const callback =
    finisher && isCollectorCall(file, node, "collectingAndThen") && isCollectorCall(file, collector, "toList")
      ? file.callbackOf(finisher)
      : undefined;
  const list = callback?.parameters[0]?.variable;
  if (!callback || !list) return false;
  const [result, ...others] = returnsOf(file, callback).map(({ value }) => value && listReadAtZero(file, value));
  const checksForOne = list.reads.some((read) => {
    const size = callOn(file, read);
    const test = size?.name === "size" ? countTestOf(file, size.node) : undefined;
    return test?.bound === 1 && /==|!=/.test(test.operator);
  });
  return (
    checksForOne &&
    others.length === 0 &&
    variableOf(file, result) === list &&
    statementsOf(file, callback.body).length <= 2
  );
}
