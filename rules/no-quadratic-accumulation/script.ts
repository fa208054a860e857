import type { Finding } from "../../src/rule/definition.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import type { MessageId } from "./index.ts";
import { copiesInFolds } from "./script-folds.ts";
import { copiesInLoops } from "./script-loops.ts";
import { unshifts } from "./script-unshift.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  yield* unshifts(file);
  yield* copiesInLoops(file);
  yield* copiesInFolds(file);
}
