import { evaluatedBy, expressionIn, headOf, matchOf, testsOf, type Walk } from "#analysis/loops";
import { booleanOf, callOn, contains, precedes, span, userOf, type Variable, variableOf } from "#analysis/syntax";
import { type JavaFile, type JavaNode, writerOf } from "#java/syntax";
import { searchLanguageOf } from "#java/write";
import { finishSearch, primary, printerFor, write } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

/** A flag that is boxed so that a lambda can set it: `found.set(true)` or `found[0] = true` inside `forEach`. */
export function* boxedFlag(file: JavaFile, walk: Walk<JavaNode>): Generator<Finding<MessageId>> {
  if (walk.form !== "callback") return;
  const { predicate, locals, hit } = matchOf(file, walk);
  const [action] = hit;
  const set = action && hit.length === 1 ? flagSetBy(file, action) : undefined;
  const tests = testsOf(predicate);
  if (!action || !set || tests.length === 0) return;
  if ([walk.source, ...evaluatedBy(predicate, locals)].some((part) => file.effectsOf(part).length > 0)) return;
  const { variable, value } = set;
  const laterReads = variable.reads.filter((read) => !contains(action, read));
  if (!laterReads.every((read) => precedes(walk.node, read))) return;
  const sink = { kind: "variable", variable, isUntouched: true } as const;
  const search = { walk, predicate, locals, stops: false, statement: walk.node, action, found: value, sink };
  const language = searchLanguageOf(file);
  const printer = printerFor(language, search);
  const call = printer && language.test(printer, search, value);
  const reads = laterReads.map((read) => valueReadAt(file, read));
  const { statement, name } = variable;
  const isAdjacent =
    statement &&
    statement.fields("declarator").length === 1 &&
    file.text.slice(statement.range[1], walk.node.range[0]).trim() === "";
  const edits = call &&
    isAdjacent &&
    reads.every((read) => !!read) && [
      language.steps.putStatement(span(statement, walk.node), walk.node, write`boolean ${name} = ${call.code};`),
      ...reads.map((read) => language.steps.put(read, primary(name))),
    ];
  yield {
    at: headOf(file, walk.node),
    messageId: "settled",
    data: { remedy: `${call?.method ?? "anyMatch"}()`, names: `\`${name}\` is` },
    rewrites: [edits && finishSearch(file, search, call, edits)],
  };
}

function flagSetBy(file: JavaFile, action: JavaNode): { variable: Variable<JavaNode>; value: boolean } | undefined {
  const expression = expressionIn(file, action);
  const [call, assignment] = [file.callOf(expression), file.expressionOf(expression)];
  const slot =
    assignment.kind === "assign" && assignment.operator === "=" ? file.expressionOf(assignment.target) : undefined;
  const array = slot?.kind === "element" ? slot.of : undefined;
  const variable = variableOf(file, call?.name === "set" ? call.receiver : array);
  const value = booleanOf(file, assignment.kind === "assign" ? assignment.value : call?.args[0]);
  const start = /^(?:new AtomicBoolean\((\w*)\)|new boolean\[1\]|(?:new boolean\[\])?\{(\w+)\})$/.exec(
    variable?.initializer?.text.replace(/(?<!new)\s/g, "") ?? "",
  );
  const startsUnset = !!start && (start[1] || start[2] || "false") === String(!value);
  return variable?.kind === "local" && variable.writes.length === 0 && value !== undefined && startsUnset
    ? { variable, value }
    : undefined;
}

/** `found.get()` or `found[0]` */
function valueReadAt(file: JavaFile, read: JavaNode): JavaNode | undefined {
  const [call, user] = [callOn(file, read), userOf(file, read)];
  if (call) return call.name === "get" ? call.node : undefined;
  return user?.type === "array_access" && user.field("index")?.text === "0" && !writerOf(user) ? user : undefined;
}
