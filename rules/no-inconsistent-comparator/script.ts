import { diagnoseAll } from "../../src/analysis/comparators/check.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { headOf, messageFor } from "./findings.ts";
import type { MessageId } from "./index.ts";
import { comparatorsOf } from "./script-comparators.ts";
import { scriptDialect } from "./script-dialect.ts";
import { scriptRepairOf } from "./script-repair.ts";

const ADVICE = { shuffle: "a Fisher–Yates shuffle", wideComparison: "the difference itself" };

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const dialect = scriptDialect(file);
  for (const diagnosis of diagnoseAll(comparatorsOf(file), () => dialect)) {
    yield {
      at: headOf(file, diagnosis.comparator),
      ...messageFor(file, diagnosis, ADVICE),
      rewrites: [scriptRepairOf(file, dialect, diagnosis)],
    };
  }
}
