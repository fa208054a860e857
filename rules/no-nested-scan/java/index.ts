import { holdsTests } from "#analysis/vocabulary";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import { findingsOf } from "../findings.ts";
import type { MessageId } from "../messages.ts";
import { indexRewrite } from "./rewrite.ts";
import { nestedScansOf } from "./scans.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  const scans = [...nestedScansOf(file)];
  // The lists of a test are its fixtures.
  if (scans.length === 0 || holdsTests(file.text)) return;
  yield* findingsOf(file, scans, (group) => indexRewrite(file, group));
}
