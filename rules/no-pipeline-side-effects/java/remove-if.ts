import { contains, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, onlyStatementOf } from "#java/syntax";
import { methodReferenceOf } from "#java/types";
import { replace, type Rewrite, suggestOnly } from "#rewrite";

/** `xs.stream().filter(p).forEach(xs::remove)` and `xs.forEach(x -> { if (p) xs.remove(x); })` */
export function asRemoveIf(file: JavaFile, walked: JavaNode, steps: readonly JavaCall[]): Rewrite | undefined {
  const [forEach, filter, ...others] = steps.toReversed();
  const action = forEach?.name.startsWith("forEach") ? forEach.args[0] : undefined;
  if (!forEach || !action || others.length > 0 || !contains(forEach.node, walked)) return undefined;
  const predicate = filter ? filterBefore(file, filter, action, walked) : guardIn(file, action, walked);
  if (!predicate) return undefined;
  return {
    label: "Use `removeIf()`.",
    edits: [replace({ range: [walked.range[1], forEach.node.range[1]] }, `.removeIf(${predicate})`)],
    caveats: [suggestOnly("Every match is then removed.")],
  };
}

function filterBefore(file: JavaFile, filter: JavaCall, action: JavaNode, walked: JavaNode): string | undefined {
  const reference = methodReferenceOf(file, action);
  const body = action.field("body");
  const removes = reference
    ? reference.name === "remove" && holds(file, reference.receiver, walked)
    : !!body && onlyRemovesElement(file, action, body, walked);
  return filter.name === "filter" && removes ? filter.args[0]?.text : undefined;
}

function guardIn(file: JavaFile, action: JavaNode, walked: JavaNode): string | undefined {
  const body = action.field("body");
  const guard = onlyStatementOf(body);
  const view = guard && file.statementOf(guard);
  if (view?.kind !== "if" || view.otherwise || !onlyRemovesElement(file, action, view.then, walked)) return undefined;
  return `${action.field("parameters")!.text} -> ${view.test.text}`;
}

function onlyRemovesElement(file: JavaFile, lambda: JavaNode, body: JavaNode, walked: JavaNode): boolean {
  const only = onlyStatementOf(body);
  const call = only && file.callOf(only.type === "expression_statement" ? only.children[0]! : only);
  const [element, ...others] = file.callbackOf(lambda)?.parameters ?? [];
  if (call?.name !== "remove" || !call.receiver || !element?.variable || others.length > 0) return false;
  return holds(file, call.receiver, walked) && variableOf(file, call.args[0]) === element.variable;
}

/** Whether `owner.remove(x)` takes out the element `x` of what is walked. */
function holds(file: JavaFile, owner: JavaNode, walked: JavaNode): boolean {
  const view = file.callOf(walked);
  return file.same(owner, view?.name === "keySet" && view.receiver ? view.receiver : walked);
}
