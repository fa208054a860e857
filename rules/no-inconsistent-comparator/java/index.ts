import { type Comparator, diagnoseAll } from "#analysis/comparators";
import { type Located, span } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import { replace } from "#rewrite";
import type { Finding } from "#rule";
import { headOf, messageFor } from "../findings.ts";
import type { MessageId } from "../messages.ts";
import { ORDER_CHANGES } from "../repair.ts";
import { arithmeticReferencesOf, comparatorsOf, randomKeysOf } from "./comparators.ts";
import { javaDialect } from "./dialect.ts";
import { javaRepairOf } from "./repair.ts";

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
