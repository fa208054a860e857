import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { deadDuplicateCheck } from "./dead-duplicate-check.ts";
import { firstMatch } from "./first-match.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const search of file.calls("find", "filter")) yield* firstMatch(file, search, options);
  for (const cut of file.calls("slice", "take")) yield* deadDuplicateCheck(file, cut);
}
