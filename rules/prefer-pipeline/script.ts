import { mayCollect } from "#analysis/loops";
import type { Finding } from "#rule";
import { walksOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import { appendOf, rewriteCollecting } from "#script/write";
import { collectingLoops } from "./collecting-loops.ts";
import type { MessageId } from "./messages.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  if (file.keepsToEs5) return [];
  return collectingLoops(
    file,
    walksOf(file, mayCollect),
    (expression) => appendOf(file, expression),
    (collecting) => rewriteCollecting(file, collecting),
  );
}
