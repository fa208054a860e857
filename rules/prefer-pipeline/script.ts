import { mayCollect } from "../../src/analysis/loops/sieve.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { appendOf, rewriteCollecting } from "../../src/script/collect-calls.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { walksOf } from "../../src/script/walks.ts";
import { collectingLoops } from "./collecting-loops.ts";
import type { MessageId } from "./index.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  return collectingLoops(
    file,
    walksOf(file, mayCollect),
    (expression) => appendOf(file, expression),
    (collecting) => rewriteCollecting(file, collecting),
  );
}
