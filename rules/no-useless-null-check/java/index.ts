import type { JavaFile } from "#java/syntax";
import { isNeverNull } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { nullTest } from "../null-test.ts";
import { readsOfResult } from "../uses.ts";
import { deadFallback, fallbackCallOf } from "./dead-fallback.ts";
import { languageOf } from "./language.ts";
import { proofOf, STAGES, TERMINALS } from "./never-null.ts";
import { nullTestOf } from "./null-test.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  if (!file.hasWord("null") && !file.hasWord("Objects") && !file.hasWord("ofNullable")) return;
  const language = languageOf(file);
  for (const call of file.calls(...TERMINALS, ...STAGES, "ofNullable")) {
    const reads = readsOfResult(file, call.node, (value) => isNeverNull(file, value));
    for (const value of reads) {
      const check = nullTestOf(file, value);
      const fallback = fallbackCallOf(file, value);
      const caveats = (check ?? fallback) && proofOf(file, call);
      if (!caveats) continue;
      const use = { value, method: call.name, caveats };
      if (check) yield nullTest(language, { ...use, ...check });
      else if (fallback) yield deadFallback(language, use, fallback);
    }
  }
}
