import { applyFix, rangeOf } from "./edits.ts";

/** Where the rules of the preset tread on each other. */
export function ruleConflicts(text, messages, preset) {
  return [...sharedRanges(text, messages), ...reportedFixes(text, messages, preset)];
}

function sharedRanges(text, messages) {
  const place = (message) => rangeOf(text, message).join();
  return messages.flatMap((first, index) =>
    messages
      .slice(index + 1)
      .filter((second) => second.ruleId !== first.ruleId && place(second) === place(first))
      .map((second) => `${first.ruleId} and ${second.ruleId} report the same range`),
  );
}

function reportedFixes(text, messages, preset) {
  const countOf = (all, { ruleId }) => all.filter((message) => message.ruleId === ruleId).length;
  return messages
    .filter(({ fix }) => fix)
    .flatMap(({ ruleId, fix }) => {
      const fixed = applyFix(text, fix);
      const after = preset.lint(fixed);
      const isInFix = ([start, end]) => start < fix.range[0] + fix.text.length && end > fix.range[0];
      return after
        .filter((message) => !message.fatal && message.ruleId !== ruleId && isInFix(rangeOf(fixed, message)))
        .filter((message) => countOf(after, message) > countOf(messages, message))
        .map((message) => `${message.ruleId} reports what the fix of ${ruleId} wrote: ${message.message}`);
    });
}
