import type { Walk } from "#analysis/loops";
import { contains, type Variable, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, onlyStatementOf, sameType } from "#java/syntax";
import { elementTypeOf, methodReferenceOf, typeOf, typeOfVariable } from "#java/types";
import { className, lambdaOf, printerOf } from "#java/write";
import { call, replace, type Rewrite, suggestOnly, verdictOf, write } from "#rewrite";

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

/** `for (T x : xs) if (p) xs.remove(x);` */
export function loopAsRemoveIf(file: JavaFile, { node, body, source, element }: Walk<JavaNode>): Rewrite | undefined {
  const guard = onlyStatementOf(body);
  const view = guard && file.statementOf(guard);
  if (view?.kind !== "if" || view.otherwise || !element || !onlyRemoves(file, element, view.then, source))
    return undefined;
  // A primitive would be an index to `remove`, and would compare by identity as a lambda's parameter.
  const type = typeOfVariable(file, element);
  if (!type || !sameType(type, elementTypeOf(file, typeOf(file, source)))) return undefined;
  const printer = printerOf(file);
  const predicate = lambdaOf(file, node, element.name, printer.code(view.test), type);
  if (verdictOf(predicate.caveats ?? []) === "report") return undefined;
  return {
    label: "Use `removeIf()`.",
    edits: [replace(node, write`${call(printer.code(source), "removeIf", predicate)};`)],
    caveats: [suggestOnly("Every match is then removed.")],
  };
}

export function walkingCopy(file: JavaFile, walked: JavaNode): Rewrite {
  return {
    label: "Walk a copy.",
    edits: [replace(walked, write`new ${className(file, "java.util.ArrayList")}<>(${printerOf(file).code(walked)})`)],
    caveats: [suggestOnly("Each of the original elements is then visited once.")],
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
  const [element, ...others] = file.callbackOf(lambda)?.parameters ?? [];
  return !!element?.variable && others.length === 0 && onlyRemoves(file, element.variable, body, walked);
}

function onlyRemoves(file: JavaFile, element: Variable<JavaNode>, body: JavaNode, walked: JavaNode): boolean {
  const only = onlyStatementOf(body);
  const removal = only && file.callOf(only.type === "expression_statement" ? only.children[0]! : only);
  if (removal?.name !== "remove" || !removal.receiver || removal.args.length !== 1) return false;
  const [view, key] = [file.callOf(walked), file.callOf(removal.args[0]!)];
  if (view?.name === "entrySet" && view.receiver && key?.name === "getKey")
    return file.same(removal.receiver, view.receiver) && variableOf(file, key.receiver) === element;
  return holds(file, removal.receiver, walked) && variableOf(file, removal.args[0]) === element;
}

/** Whether `owner.remove(x)` takes out the element `x` of what is walked. */
function holds(file: JavaFile, owner: JavaNode, walked: JavaNode): boolean {
  const view = file.callOf(walked);
  return file.same(owner, view?.name === "keySet" && view.receiver ? view.receiver : walked);
}
