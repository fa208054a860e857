import { callGiven, callOn, userOf, variableOf } from "#analysis/syntax";
import { type JavaFile, type JavaNode, lombokAnnotationOf } from "#java/syntax";

/** Whether a stream, or one that is made from it, is closed or goes to code that may close it. */
export function mayBeClosed(file: JavaFile, opened: JavaNode): boolean {
  const streams = new Set([opened]);
  for (const stream of streams) {
    const next = flowOf(file, stream);
    if (!next) return true;
    for (const node of next) streams.add(node);
  }
  return false;
}

/** The expressions that have the stream next: none where it is used up or dropped, `undefined` where it gets away. */
function flowOf(file: JavaFile, stream: JavaNode): readonly JavaNode[] | undefined {
  const step = callOn(file, stream);
  if (step) return file.library.is(step, "stage") ? [step.node] : file.library.is(step, "terminal") ? [] : undefined;
  const user = userOf(file, stream);
  switch (user?.type) {
    case "expression_statement":
      return user.parent?.type === "switch_rule" ? undefined : [];
    case "enhanced_for_statement":
    case "binary_expression":
      return [];
    case "ternary_expression":
    case "cast_expression":
      return [user];
    case "method_reference":
      return user.text.endsWith("iterator") ? [user] : undefined;
    case "argument_list": {
      const taker = callGiven(file, stream);
      return taker?.name === "concat" && taker.receiver?.text === "Stream" ? [taker.node] : undefined;
    }
    case "variable_declarator":
    case "assignment_expression": {
      const holder = file.variableInitializedBy(stream) ?? variableOf(file, user.field("left"));
      if (holder?.kind !== "local" || !holder.statement || lombokAnnotationOf(file, holder.statement, "Cleanup"))
        return undefined;
      return user.type === "assignment_expression" ? [user, ...holder.reads] : holder.reads;
    }
    default:
      return undefined;
  }
}
