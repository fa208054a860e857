import { callGiven } from "#analysis/syntax";
import { streamMethods } from "#java/library";
import { type JavaFile, type JavaNode, type JavaVariable, variableOf } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";

/** The lambda parameters without a written type that get a stream, and that a terminal is called on. */
export function streamParametersOf(file: JavaFile): JavaVariable[] {
  if (!/[sS]tream\b/.test(file.text)) return [];
  const parameters = file.calls(...streamMethods.namesOf("terminal")).flatMap(({ node, receiver }) => {
    const isInLambda = receiver?.type === "identifier" && file.functionOf(node)?.type === "lambda_expression";
    const variable = isInLambda ? variableOf(file, receiver) : undefined;
    if (variable?.declaration.type !== "identifier" || !receiver) return [];
    const isStream = typeOf(file, receiver)
      ? !!streamKindOf(file, receiver)
      : followsOpening(file, variable.declarator);
    return isStream ? [variable] : [];
  });
  return [...new Set(parameters)];
}

/** `lists.map(List::stream).map(values -> …)` */
function followsOpening(file: JavaFile, parameter: JavaNode): boolean {
  const lambda = file.functionOf(parameter);
  const receiver = lambda && callGiven(file, lambda)?.receiver;
  const previous = receiver && file.callOf(receiver);
  return previous?.name === "map" && /(?:::stream|\.stream\(\))$/.test(previous.args[0]?.text ?? "");
}
