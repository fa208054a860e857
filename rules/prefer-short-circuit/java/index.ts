import { questionsOfCount, questionsOfList } from "#analysis/lists";
import { collectsToList, firstMatchOf, isCollectorCall, onlyMatchEvidenceOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { allMatch } from "./all-match.ts";
import { anyMatch, anyMatchOfOptional } from "./any-match.ts";
import { boundedCount } from "./bounded-count.ts";
import { collectedForSize } from "./collected-for-size.ts";
import { firstElement, lastElement } from "./end-element.ts";
import { searchedResult } from "./searched-result.ts";
import { findingFor, type Shortcut } from "./shortcut.ts";
import { countedView, emptiedCopy } from "./subset.ts";
import { type TerminatedStream, terminatedStreamOf } from "./terminated-stream.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const terminal of file.calls("count", "collect", "toList", "toArray", "findAny", "findFirst", "reduce")) {
    const pipeline = terminatedStreamOf(file, terminal);
    const shortcut = pipeline && shortcutOf(file, pipeline);
    const finding = shortcut && findingFor(file, pipeline, shortcut);
    if (finding) yield finding;
  }
  const subsets = [
    ...file.calls("removeAll", "retainAll").map((change) => emptiedCopy(file, change)),
    ...file.calls("difference", "intersection").map((view) => countedView(file, view)),
  ];
  yield* subsets.filter((finding) => !!finding);
}

function shortcutOf(file: JavaFile, pipeline: TerminatedStream): Shortcut | undefined {
  const { name, node, args } = pipeline.terminal;
  if (name === "reduce") return lastElement(file, pipeline);
  if (name === "findAny" || name === "findFirst") return anyMatchOfOptional(file, pipeline);
  if (name === "count" || isCollectorCall(file, args[0], "counting")) {
    const tests = questionsOfCount(file, node);
    return (
      tests &&
      (anyMatch(file, pipeline, tests) ?? allMatch(file, pipeline, tests) ?? boundedCount(file, pipeline, tests))
    );
  }
  if (name !== "toArray" && !pipeline.isSet && !collectsToList(file, pipeline.terminal)) return undefined;
  const questions = questionsOfList(file, node);
  if (!questions) return searchedResult(file, pipeline) ?? collectedForSize(file, pipeline);
  const match = firstMatchOf(file, pipeline.terminal);
  if (match && onlyMatchEvidenceOf(file, match)) return undefined;
  return (
    anyMatch(file, pipeline, questions) ??
    allMatch(file, pipeline, questions) ??
    firstElement(file, pipeline, questions) ??
    collectedForSize(file, pipeline) ??
    boundedCount(file, pipeline, questions)
  );
}
