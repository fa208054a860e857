import { alwaysLeaves, factsFrom } from "#analysis/flow";
import { dependsOnPass, iterationOf } from "#analysis/loops";
import {
  ancestorsOf,
  type Call,
  callGiven,
  callOn,
  contains,
  fromName,
  lyingIn,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import { binary, call, primary, quote, replace, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { stepsOf } from "#script/write";
import type { MessageId } from "../messages.ts";

/** A regex that outlives one test, with the flag `g`. */
interface GlobalRegex {
  readonly value: Node;
  /** The literal, or the string of flags. */
  readonly flagged: Node;
  /** Every read of it in the file. */
  readonly uses: readonly Node[];
  readonly isShared: boolean;
}

/** `const pattern = /a/g; names.filter((name) => pattern.test(name));` */
export function* statefulRegex(file: ScriptFile, test: Call<Node>): Generator<Finding<MessageId>> {
  const {
    receiver,
    args: [text],
  } = test;
  const regex = receiver && text && globalRegexOf(file, receiver);
  // Between two matches in the parts of a `split()` stands a part that fails the test, which starts the regex afresh.
  if (regex?.uses.some((use) => callGiven(file, use)?.name === "split")) return;
  if (!regex || !isTestedAgain(file, test, text, regex)) return;
  yield {
    at: fromName(test),
    messageId: "statefulRegex",
    data: { regex: quote(file.textOf(receiver)) },
    rewrites: [withoutFlag(file, regex) ?? searching(file, test, text)],
  };
}

function globalRegexOf(file: ScriptFile, receiver: Node): GlobalRegex | undefined {
  const [variable, field] = [variableOf(file, receiver), file.expressionOf(receiver)];
  const definition =
    field.kind === "member" ? typeOf(file, field.of, "syntax").definitionOf?.(field.name) : variable?.initializer;
  const value = definition && file.unwrap(definition);
  const isMade =
    (value?.type === "NewExpression" || value?.type === "CallExpression") &&
    file.scopes.isGlobal(value.callee, "RegExp");
  const flagged = isMade ? value.arguments[1] : value;
  if (!value || flagged?.type !== "Literal" || variable?.writes.length) return undefined;
  const flags = isMade ? String(flagged.value) : "regex" in flagged ? flagged.regex.flags : "";
  // A sticky regex is meant to go on where it was.
  if (!flags.includes("g") || flags.includes("y")) return undefined;
  const uses =
    field.kind === "member"
      ? file.nodesAt(new RegExp(`(?<=\\.)${field.name.replaceAll("$", "\\$")}\\b`, "g"), "MemberExpression")
      : (variable?.reads ?? []);
  const isSteered = uses.some(
    ({ parent }) => parent?.type === "AssignmentExpression" || (parent && file.textOf(parent).endsWith(".lastIndex")),
  );
  return isSteered ? undefined : { value, flagged, uses, isShared: variable?.kind !== "local" };
}

function isOnlyTested(file: ScriptFile, { uses }: GlobalRegex): boolean {
  return uses.every((use) => callOn(file, use)?.name === "test");
}

/** Whether a test can follow a match in another text, with nothing between that starts the regex afresh. */
function isTestedAgain(file: ScriptFile, test: Call<Node>, text: Node, regex: GlobalRegex): boolean {
  const isRepeatedIn = (body: Node): boolean =>
    !contains(body, regex.value) && lyingIn(regex.uses, body).every((use) => callOn(file, use)?.name === "test");
  // `replace()` and `match()` set it back, and any call may lead to one.
  const isLeftAlone = (body: Node): boolean =>
    isOnlyTested(file, regex) || file.effectsOf(body).every(({ node, kind }) => kind !== "call" || node === test.node);
  for (const outer of ancestorsOf(file, test.node)) {
    if (contains(outer, regex.value) && !isFunction(outer) && outer.type !== "ClassBody") break;
    const pass = file.isLoop(outer) ? iterationOf(file, outer) : undefined;
    if (pass && !contains(pass.body, test.node) && outer.type === "WhileStatement") return false;
    if (pass && contains(pass.body, test.node) && dependsOnPass(file, pass, text) && !endsOnMatch(file, test))
      return isRepeatedIn(pass.body) && isLeftAlone(pass.body);
    if (!isFunction(outer)) continue;
    if (!isRepeatedIn(outer.body)) return false;
    const caller = eachCallerOf(file, outer);
    if (caller && !stopsAtMatch(file, caller, outer, test)) return isLeftAlone(outer.body);
    if (caller) continue;
    // Each call of the function meets the regex as the last one left it.
    const isFromCaller = [...subtreeOf(file, text)].some((part) =>
      contains(outer, variableOf(file, part)?.declarator ?? regex.value),
    );
    return (
      isFromCaller &&
      isOnlyTested(file, regex) &&
      !file.functionOf(regex.value)?.type.includes("Function") &&
      !throwsOnMatch(file, test)
    );
  }
  return false;
}

/** The call that runs a function for each element, where it is written in place or given by its name. */
function eachCallerOf(file: ScriptFile, callback: Node): Call<Node> | undefined {
  const named =
    callback.type === "FunctionDeclaration"
      ? file.scopes.declaredBy(callback)[0]
      : file.variableInitializedBy(callback);
  return (named?.reads ?? [callback])
    .map((use) => callGiven(file, use))
    .find((call) => file.library.is(call, "calls-each"));
}

/** A failed test starts the regex afresh, so a search that ends at its first match is sound. */
function stopsAtMatch(file: ScriptFile, caller: Call<Node>, callback: Node, test: Call<Node>): boolean {
  if (!file.library.is(caller, "stops-early")) return throwsOnMatch(file, test);
  const result = file.callbackOf(callback)?.result;
  const goesOn = result ? factsFrom(file, result, caller.name === "every") : [];
  return !goesOn.some((fact) => fact.test === test.node && fact.holds);
}

/** The branch that is taken on a match, if an `if` has the test. */
function branchOnMatch(file: ScriptFile, test: Call<Node>): Node | undefined {
  const guard = [...ancestorsOf(file, test.node)].find(({ type }) => type.endsWith("Statement"));
  if (guard?.type !== "IfStatement") return undefined;
  const isMiss = factsFrom(file, guard.test, true).some((fact) => fact.test === test.node && !fact.holds);
  return isMiss
    ? (guard.alternate ?? (/continue/.test(file.textOf(guard.consequent)) ? guard.parent : undefined))
    : guard.consequent;
}

function endsOnMatch(file: ScriptFile, test: Call<Node>): boolean {
  const branch = branchOnMatch(file, test);
  return !!branch && alwaysLeaves(file, branch) && !/continue;?\s*\}?$/.test(file.textOf(branch));
}

function throwsOnMatch(file: ScriptFile, test: Call<Node>): boolean {
  return endsOnMatch(file, test) && !file.textOf(branchOnMatch(file, test)!).includes("return");
}

function withoutFlag(file: ScriptFile, regex: GlobalRegex): Rewrite | undefined {
  const { value, flagged, isShared, uses } = regex;
  const countsMatches = uses.some((use) => /While/.test(callOn(file, use)?.node.parent?.type ?? ""));
  if (isShared || countsMatches || !isOnlyTested(file, regex)) return undefined;
  const rest = file.textOf(flagged).replace(/g(?=\w*["']?$)/, "");
  const pattern = "arguments" in value && rest.length === 2 ? value.arguments[0] : undefined;
  const edit = pattern ? replace({ range: [pattern.range[1], flagged.range[1]] }, "") : replace(flagged, rest);
  return { label: "Drop the `g` flag.", edits: [edit], caveats: [] };
}

function searching(file: ScriptFile, { node, receiver }: Call<Node>, text: Node): Rewrite | undefined {
  if (typeOf(file, text).kind !== "string" || typeOf(file, text).mayBeUndefined) return undefined;
  const steps = stepsOf(file);
  const search = call(steps.printer.code(text), "search", steps.printer.code(receiver!));
  return {
    label: "Use `search()`, which always starts at the beginning.",
    edits: [steps.put(node, binary(search, "!==", primary("-1")))],
    caveats: [],
  };
}
