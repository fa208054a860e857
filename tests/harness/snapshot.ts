import { applyFix, rangeOf } from "./edits.ts";
import { indent, unwrap } from "./wrapper.ts";

/** What a user would see of one lint run. */
export function describeRun(testCase, text, messages, fixed) {
  const code = (version) => indent(unwrap(testCase, version), "    ");
  const lines = messages.flatMap((message) => [
    `at: ${text.slice(...rangeOf(text, message)).replace(/\s*\n\s*/g, " ⏎ ")}`,
    `message: ${message.message}`,
    ...(message.suggestions ?? []).flatMap(({ desc, fix }) => [`suggestion: ${desc}`, code(applyFix(text, fix))]),
  ]);
  if (fixed !== text) lines.push("fixed:", code(fixed));
  return lines.join("\n");
}

export function describeCase({ heading, language }, [first = "", untyped = first]) {
  const difference = untyped === first ? [] : ["-- without type information", untyped || "nothing"];
  return [`## ${heading} [${language}]`, first, ...difference].filter(Boolean).join("\n");
}
