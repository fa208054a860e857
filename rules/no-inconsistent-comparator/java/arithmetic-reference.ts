import type { JavaFile } from "#java/syntax";
import { functionValueOf } from "#java/types";
import { replace } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { ORDER_CHANGES } from "../repair.ts";
import { comparatorPlacesOf } from "./comparators.ts";

const ARITHMETIC = /^(?:Integer|Math)::(?:max|min|sum)$/;

/** `max(Integer::max)` compiles, as any function of two `int`s does. */
export function* arithmeticReferences(file: JavaFile): Generator<Finding<MessageId>> {
  for (const value of new Set(comparatorPlacesOf(file).map((node) => functionValueOf(file, node)))) {
    if (value.type !== "method_reference" || !ARITHMETIC.test(value.text)) continue;
    const edits = [replace(value, "Integer::compare")];
    yield {
      at: value,
      messageId: "arithmetic",
      data: { code: value.text },
      rewrites: [{ label: "Use `Integer::compare`.", edits, caveats: [ORDER_CHANGES] }],
    };
  }
}
