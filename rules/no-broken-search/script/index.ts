import type { Context, Finding } from "#rule";
import { loopsOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import { stepsOf } from "#script/write";
import { noUncheckedResult } from "../../no-unchecked-result/index.ts";
import { brokenLoops } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { pastTheEnd } from "../past-the-end.ts";
import { falsyMatch } from "./falsy-match.ts";
import { indexAsTest } from "./index-as-test.ts";
import { needsElement } from "./missing-element.ts";
import { splicedCount } from "./spliced-count.ts";
import { splicedMiss } from "./spliced-miss.ts";
import { statefulRegex } from "./stateful-regex.ts";
import { wrongMiss } from "./wrong-miss.ts";

export function* script(file: ScriptFile, { isOn }: Context): Generator<Finding<MessageId>> {
  yield* brokenLoops(file, stepsOf(file), loopsOf(file));
  for (const loop of loopsOf(file)) yield* pastTheEnd(file, loop, (read, list) => needsElement(file, read, list, loop));
  for (const search of file.calls(...file.library.namesOf("finds-index"), "search")) {
    // Where both rules are on, the other reports a miss, so that a comment which disables that rule holds.
    const finding = indexAsTest(file, search) ?? (!isOn(noUncheckedResult) && splicedMiss(file, search));
    if (finding) yield finding;
    yield* splicedCount(file, search);
  }
  for (const search of file.calls("find", "findLast")) {
    yield* falsyMatch(file, search);
    yield* wrongMiss(file, search);
  }
  for (const test of file.calls("test")) yield* statefulRegex(file, test);
}
