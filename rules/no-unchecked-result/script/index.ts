import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { uncheckedEnd } from "./unchecked-end.ts";
import { uncheckedIndex } from "./unchecked-index.ts";
import { uncheckedMatch } from "./unchecked-match.ts";

export function* script(file: ScriptFile, context: Context): Generator<Finding<MessageId>> {
  for (const search of file.calls("find", "findLast")) yield* uncheckedMatch(file, search, context);
  for (const search of file.calls("filter")) yield* uncheckedEnd(file, search, context);
  for (const search of file.calls(...file.library.namesOf("finds-index"))) yield* uncheckedIndex(file, search);
}
