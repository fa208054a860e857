import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { arithmeticReferences } from "./arithmetic-reference.ts";
import { brokenContracts } from "./broken-contract.ts";
import { constantComparators } from "./constant.ts";
import { overflows } from "./overflow.ts";
import { randomKeys } from "./random-key.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  yield* brokenContracts(file);
  yield* constantComparators(file);
  yield* overflows(file);
  yield* randomKeys(file);
  yield* arithmeticReferences(file);
}
