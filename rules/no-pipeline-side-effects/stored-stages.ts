import { callOn, contains, type Located, type Reader, userOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** Whether a stage is the last value of a variable that is only ever read to add stages to it. */
export function isStoredInVain<N extends Located>(reader: Reader<N>, stage: N): boolean {
  const user = userOf(reader, stage);
  const assignment = user && reader.expressionOf(user);
  const holder =
    assignment?.kind === "assign" ? variableOf(reader, assignment.target) : reader.variableInitializedBy(stage);
  if (!holder || holder.kind === "shared" || says(holder.name, "unused")) return false;
  const assignments = holder.writes.flatMap((write) => userOf(reader, write) ?? []);
  const isStatement = (node: N): boolean => reader.statementOf(userOf(reader, node) ?? node).kind === "expression";
  if ((assignments.at(-1) ?? user) !== user || !assignments.every(isStatement)) return false;
  return holder.reads.every((read) => {
    let end = read;
    for (let step = callOn(reader, end); step && reader.library.is(step, "stage"); step = callOn(reader, end))
      end = step.node;
    return assignments.some((each) => contains(each, read) && userOf(reader, end) === each);
  });
}
