import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import { findingsOf } from "../findings.ts";
import type { MessageId } from "../messages.ts";
import { indexRewrite } from "./rewrite.ts";
import { nestedScansOf } from "./scans.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  yield* findingsOf(file, [...nestedScansOf(file)], (group) => indexRewrite(file, group));
}
