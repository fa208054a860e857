import { diagnoseAll } from "../../src/analysis/comparators/check.ts";
import type { Comparator } from "../../src/analysis/comparators/dialect.ts";
import { span } from "../../src/analysis/tree.ts";
import type { Located } from "../../src/analysis/view.ts";
import type { JavaFile } from "../../src/java/file.ts";
import type { JavaNode } from "../../src/java/node.ts";
import { replace } from "../../src/rewrite/edit.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { headOf, messageFor } from "./findings.ts";
import type { MessageId } from "./index.ts";
import { arithmeticReferencesOf, comparatorsOf, randomKeysOf } from "./java-comparators.ts";
import { javaDialect } from "./java-dialect.ts";
import { javaRepairOf } from "./java-repair.ts";
import { ORDER_CHANGES } from "./repair.ts";

const ADVICE = { shuffle: "`Collections.shuffle()`", wideComparison: "`Long.compare()` or `Double.compare()`" };

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const diagnosis of diagnoseAll(comparatorsOf(file), (comparator) => javaDialect(file, comparator))) {
    yield {
      at: signatureOf(diagnosis.comparator) ?? headOf(file, diagnosis.comparator),
      ...messageFor(file, diagnosis, ADVICE),
      rewrites: [javaRepairOf(file, diagnosis)],
    };
  }
  for (const key of randomKeysOf(file)) yield { at: key, messageId: "random", data: { call: ADVICE.shuffle } };
  for (const reference of arithmeticReferencesOf(file)) {
    const edits = [replace(reference, "Integer::compare")];
    yield {
      at: reference,
      messageId: "arithmetic",
      data: { code: reference.text },
      rewrites: [{ label: "Use `Integer::compare`.", edits, caveats: [ORDER_CHANGES] }],
    };
  }
}

function signatureOf({ callback: { node } }: Comparator<JavaNode>): Located | undefined {
  return node.type === "method_declaration" ? span(node.field("name")!, node.field("parameters")!) : undefined;
}
