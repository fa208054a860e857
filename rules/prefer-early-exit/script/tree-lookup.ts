import { headOf, type Walk } from "#analysis/loops";
import { contains, lyingIn, statementsOf, subtreeOf, variableOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { functionNamedBy } from "#script/types";
import { lookupKindOf } from "../lookup-kind.ts";
import type { MessageId } from "../messages.ts";

/** `nodes.forEach((node) => { if (node.id === id) found = node; else visit(node.children); })`, inside `visit`. */
export function* treeLookup(file: ScriptFile, walk: Walk<Node>): Generator<Finding<MessageId>> {
  const owner = file.functionOf(walk.node);
  const branch = walk.statements.find((statement) => statement.type === "IfStatement");
  const [hit] = branch ? statementsOf(file, branch.consequent) : [];
  const assignment = hit?.type === "ExpressionStatement" ? hit.expression : undefined;
  const found = assignment?.type === "AssignmentExpression" ? variableOf(file, assignment.left) : undefined;
  if (!owner || !branch || !found || contains(owner, found.declarator)) return;
  // A walk that asks whether it has its match may already be cut short.
  if (lyingIn(found.reads, owner).length > 0) return;
  if (lookupKindOf(file, walk, { kind: "test", test: branch.test, holds: true }) !== "key") return;
  const descents = [...subtreeOf(file, walk.body)].filter(
    (node) => node.type === "CallExpression" && functionNamedBy(file, node.callee) === owner,
  );
  const doesNothingElse = file
    .effectsOf(walk.body)
    .every((effect) => descents.includes(effect.node) || (effect.kind === "write" && effect.variable === found));
  if (descents.length > 0 && doesNothingElse)
    yield { at: headOf(file, walk.node), messageId: "wholeTree", data: { name: found.name } };
}
