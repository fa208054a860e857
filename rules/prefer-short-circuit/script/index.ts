import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { searchOfCopy, searchOfReversed } from "./copied-array.ts";
import { questionsOfFilter } from "./filtered-array.ts";
import { searchOfMapped } from "./mapped-array.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const findings = [
    ...file.calls("filter").map((filter) => questionsOfFilter(file, filter)),
    ...file.calls("map").map((map) => searchOfMapped(file, map)),
    ...file.calls("reverse", "toReversed").map((reverse) => searchOfReversed(file, reverse)),
    ...file.calls("includes", "some", "every", "find").map((search) => searchOfCopy(file, search)),
  ];
  for (const finding of findings) if (finding) yield finding;
}
