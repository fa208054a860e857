import { releaseOf } from "#java/project";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { asAction } from "./actions.ts";
import { asChoice } from "./choices.ts";
import { presenceCheckOf } from "./presence.ts";
import { filtersThenGets, matchesThenFinds } from "./streams.ts";

export function* java(file: JavaFile, { settings }: Context): Generator<Finding<MessageId>> {
  const release = (): number => releaseOf(file, settings);
  const mayAskIfEmpty = file.text.includes("Optional") || file.hasWord("findFirst") || file.hasWord("findAny");
  for (const call of file.calls("isPresent", ...(mayAskIfEmpty ? ["isEmpty"] : []))) {
    const check = presenceCheckOf(file, call);
    const better = check && (asChoice(file, check) ?? asAction(file, check, release));
    if (!better) continue;
    const { remedy, edits, caveats, get } = better;
    yield {
      at: { range: call.nameRange },
      messageId: "checkThenGet",
      data: { remedy, check: call.name, get },
      rewrites: [{ label: `Use \`${remedy}\`.`, edits, caveats }],
    };
  }
  yield* filtersThenGets(file, release);
  yield* matchesThenFinds(file, release);
}
