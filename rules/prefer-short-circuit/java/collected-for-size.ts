import { sizeTakenOf } from "#analysis/lists";
import { fromName, userOf } from "#analysis/syntax";
import type { JavaFile } from "#java/syntax";
import { expectedTypeOf } from "#java/types";
import { stepsOf } from "#java/write";
import { madeOf, Precedence, replace } from "#rewrite";
import type { Shortcut } from "./shortcut.ts";
import { keepsSize, type TerminatedStream } from "./terminated-stream.ts";

/** `filter(p).collect(toList()).size()`. Where no stage drops anything, `count()` would skip them all. */
export function collectedForSize(file: JavaFile, { terminal, stages, isSet }: TerminatedStream): Shortcut | undefined {
  const size = sizeTakenOf(file, terminal.node);
  if (!size || (!isSet && stages.every(keepsSize))) return undefined;
  const steps = stepsOf(file);
  const call = isSet && stages.at(-1)?.name !== "distinct" ? "distinct().count()" : "count()";
  const count = steps.printer.whole(size, [replace(fromName(terminal, size), call)]);
  const user = userOf(file, size);
  const isCompared = user?.type === "binary_expression" && /^[=!<>]=$|^[<>]$/.test(user.operator!);
  const takesLong =
    isCompared ||
    (user?.type !== "argument_list" &&
      user?.type !== "ternary_expression" &&
      expectedTypeOf(file, size)?.name === "long");
  const code = takesLong ? count : madeOf([count], `(int) ${count.text}`, Precedence.unary);
  return { call, messageId: "onlyCounted", edits: [steps.put(size, code)], caveats: [] };
}
