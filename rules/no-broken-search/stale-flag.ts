import { type StaleFlag, staleFlagsOf } from "#analysis/loops";
import { contains, type Located, type Reader, statementsOf } from "#analysis/syntax";
import { insertLinesBefore, removeStatement, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** `found = false; for (a of as) { for (b of bs) if (a === b) found = true; if (!found) add(a); }` */
export function* staleFlags<N extends Located>(reader: Reader<N>, loop: N): Generator<Finding<MessageId>> {
  for (const flag of staleFlagsOf(reader, loop)) {
    yield {
      at: flag.use,
      messageId: "staleFlag",
      data: { flag: flag.variable.name },
      rewrites: [resetting(reader, flag)],
    };
  }
}

function resetting<N extends Located>(reader: Reader<N>, { variable, pass, start }: StaleFlag<N>): Rewrite | undefined {
  const { name, statement, reads, writes } = variable;
  const first = statementsOf(reader, pass.body).find((part) =>
    [...writes, ...reads].some((use) => contains(part, use)),
  );
  if (!first || first === pass.body || !statement) return undefined;
  const declaration = reader.statementOf(statement);
  const text = reader.textOf(statement);
  const isAlone = declaration.kind === "declare" && declaration.variables.length === 1;
  const standsInBlock = reader.statementOf(reader.parentOf(statement) ?? statement).kind === "block";
  // A `var` without a value keeps the one that it had.
  const isFresh = !!start || !text.startsWith("var");
  if (isAlone && standsInBlock && isFresh && writes.every((write) => contains(pass.body, write))) {
    const edits = [removeStatement(reader.text, statement), insertLinesBefore(reader.text, first, [text])];
    return { label: `Declare \`${name}\` inside the loop.`, edits, caveats: [] };
  }
  const reset = start && `${name} = ${reader.textOf(start)}${text.endsWith(";") ? ";" : ""}`;
  return reset
    ? { label: `Reset \`${name}\` in each pass.`, edits: [insertLinesBefore(reader.text, first, [reset])], caveats: [] }
    : undefined;
}
