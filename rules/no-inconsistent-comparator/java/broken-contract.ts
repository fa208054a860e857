import { type Comparator, diagnoseAll } from "#analysis/comparators";
import { type Located, span } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import type { Finding } from "#rule";
import { headOfComparator, messageFor } from "../broken-contract.ts";
import type { MessageId } from "../messages.ts";
import { comparatorsOf } from "./comparators.ts";
import { javaDialect } from "./dialect.ts";
import { javaRepairOf } from "./repair.ts";

export const ADVICE = { shuffle: "`Collections.shuffle()`", wideComparison: "`Long.compare()` or `Double.compare()`" };

export function* brokenContracts(file: JavaFile): Generator<Finding<MessageId>> {
  for (const diagnosis of diagnoseAll(comparatorsOf(file), (comparator) => javaDialect(file, comparator))) {
    yield {
      at: headOf(file, diagnosis.comparator),
      ...messageFor(file, diagnosis, ADVICE),
      rewrites: [javaRepairOf(file, diagnosis)],
    };
  }
}

export function headOf(file: JavaFile, comparator: Comparator<JavaNode>): Located {
  const { node } = comparator.callback;
  return node.type === "method_declaration"
    ? span(node.field("name")!, node.field("parameters")!)
    : headOfComparator(file, comparator);
}
