import { diagnoseAll } from "#analysis/comparators";
import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import { headOfComparator, messageFor } from "../broken-contract.ts";
import type { MessageId } from "../messages.ts";
import { comparatorsOf } from "./comparators.ts";
import { scriptDialect } from "./dialect.ts";
import { scriptRepairOf } from "./repair.ts";

const ADVICE = { shuffle: "a Fisher–Yates shuffle", wideComparison: "the difference itself" };

export function* brokenContracts(file: ScriptFile): Generator<Finding<MessageId>> {
  const dialect = scriptDialect(file);
  for (const diagnosis of diagnoseAll(comparatorsOf(file), () => dialect)) {
    yield {
      at: headOfComparator(file, diagnosis.comparator),
      ...messageFor(file, diagnosis, ADVICE),
      rewrites: [scriptRepairOf(file, dialect, diagnosis)],
    };
  }
}
