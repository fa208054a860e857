import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import { findingsOf } from "../findings.ts";
import type { MessageId } from "../messages.ts";
import { indexRewrite } from "./rewrite.ts";
import { nestedScansOf } from "./scans.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  yield* findingsOf(file, [...nestedScansOf(file)], (group) => indexRewrite(file, group));
}
