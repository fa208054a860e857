import { factsFrom } from "#analysis/flow";
import { booleanOf, contains, type Located, type Reader, variableOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** `let found = false; for (let i = 0; found && i < xs.length; i++) found = test(xs[i]);` */
export function* unenteredLoop<N extends Located>(reader: Reader<N>, loop: N): Generator<Finding<MessageId>> {
  const head = reader.statementOf(loop);
  const condition = head.kind === "for" || head.kind === "while" ? head.test : undefined;
  for (const { test, holds } of condition ? factsFrom(reader, condition, true) : []) {
    const flag = variableOf(reader, test);
    if (flag?.kind !== "local" || booleanOf(reader, flag.initializer) !== !holds) continue;
    const isSetOnlyInside = flag.writes.every((write) => contains(loop, write) && !contains(condition!, write));
    if (flag.writes.length > 0 && isSetOnlyInside)
      yield { at: test, messageId: "neverEntered", data: { flag: flag.name, value: String(!holds) } };
  }
}
