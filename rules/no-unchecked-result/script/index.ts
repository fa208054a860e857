import type { Context, Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import type { MessageId } from "../messages.ts";
import { uncheckedFirstElement } from "./unchecked-first-element.ts";
import { uncheckedIndex } from "./unchecked-index.ts";
import { uncheckedMatch } from "./unchecked-match.ts";

export function* script(file: ScriptFile, { optionsOf }: Context): Generator<Finding<MessageId>> {
  const options = optionsOf(preferOnlyElement);
  for (const search of file.calls("find", "findLast")) yield* uncheckedMatch(file, search, options);
  for (const search of file.calls("filter")) yield* uncheckedFirstElement(file, search, options);
  for (const search of file.calls(...file.library.namesOf("finds-index"))) yield* uncheckedIndex(file, search);
}
