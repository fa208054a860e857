import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { brokenContracts } from "./broken-contract.ts";
import { defaultSorts } from "./default-sort.ts";
import { importedMeasures } from "./imported-measure.ts";
import { subtractedTexts } from "./subtracted-text.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  yield* brokenContracts(file);
  yield* defaultSorts(file);
  yield* subtractedTexts(file);
  yield* importedMeasures(file);
}
