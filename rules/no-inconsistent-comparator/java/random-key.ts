import { says } from "#analysis/vocabulary";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { ADVICE } from "./broken-contract.ts";

const BY_KEY = ["comparing", "comparingInt", "comparingLong", "comparingDouble"];

/** `Comparator.comparing(x -> Math.random())` draws anew for every comparison. */
export function* randomKeys(file: JavaFile): Generator<Finding<MessageId>> {
  for (const { args } of file.calls(...BY_KEY)) {
    const [key] = args;
    if (key?.type !== "lambda_expression") continue;
    const callback = file.callbackOf(key);
    if (!callback?.result || !says(callback.result.text, "draws-at-random")) continue;
    const ignoresElement = callback.parameters.every(({ variable }) => !variable?.reads.length);
    if (ignoresElement) yield { at: key, messageId: "random", data: { call: ADVICE.shuffle } };
  }
}
