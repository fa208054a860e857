import { handsOnCollector, isNamedForEffect, isRunForEffect } from "#analysis/flow";
import { questionsOfCount, questionsOfList } from "#analysis/lists";
import { type Effect, fromName } from "#analysis/syntax";
import {
  collectsToList,
  effectsOfSteps,
  firstMatchOf,
  isCollectorCall,
  onlyMatchEvidenceOf,
  unlessProven,
  yieldsNoNull,
} from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { suggestOnly, unlessPure } from "#rewrite";
import type { Context, Finding } from "#rule";
import type { Settings } from "../../../src/settings.ts";
import type { MessageId } from "../messages.ts";
import { type Ending, endingOf, hasPlainSource, type Shortcut } from "./ending.ts";
import { lastOfList } from "./last-element.ts";
import { limitStream, takeFirst } from "./limited-stream.ts";
import { matchAll, matchAny, matchPresent, matchValue } from "./matched-stream.ts";

export function* java(file: JavaFile, { settings }: Context): Generator<Finding<MessageId>> {
  for (const terminal of file.calls("count", "collect", "toList", "toArray", "findAny", "findFirst", "reduce")) {
    const ending = endingOf(file, terminal);
    const shortcut = ending && shortcutOf(file, settings, ending);
    if (!ending || !shortcut) continue;
    const { call, edits, messageId = "runsOn" } = shortcut;
    const skipsWork = !terminal.name.startsWith("find");
    const effects = skipsWork ? effectsOfSteps(file, ending.stages) : [];
    if (skipsWork && isMeantToRun(file, ending, effects)) continue;
    const caveats = [
      unlessProven(ending.stream),
      unlessPure(effects, "the pipeline"),
      skipsWork && !hasPlainSource(file, ending) && suggestOnly("The source is then not read to its end."),
      refusesNull(file, terminal) &&
        !yieldsNoNull(file, ending.stages) &&
        suggestOnly("A null element may then go unnoticed."),
      ...shortcut.caveats,
    ];
    yield {
      at: fromName(terminal),
      messageId,
      data: { call, written: terminal.name },
      rewrites: [edits && { label: `Use \`${call}\`.`, edits, caveats }],
    };
  }
}

function isMeantToRun(file: JavaFile, { stages }: Ending, effects: readonly Effect<JavaNode>[]): boolean {
  if (isRunForEffect(effects) || isNamedForEffect(file, effects)) return true;
  const fillsList = effects.length > 0 && stages.some(({ args }) => args.some((arg) => handsOnCollector(file, arg)));
  return fillsList || stages.some(({ name }) => name === "peek");
}

function shortcutOf(file: JavaFile, settings: Settings, ending: Ending): Shortcut | undefined {
  const { name, node, args } = ending.terminal;
  if (name === "reduce") return lastOfList(file, settings, ending);
  if (name === "findAny" || name === "findFirst") return matchPresent(file, ending);
  if (name === "count" || isCollectorCall(file, args[0], "counting")) {
    const tests = questionsOfCount(file, node);
    return (
      tests && (matchAny(file, ending, tests) ?? matchAll(file, ending, tests) ?? limitStream(file, ending, tests))
    );
  }
  if (name !== "toArray" && !ending.isSet && !collectsToList(file, ending.terminal)) return undefined;
  const questions = questionsOfList(file, node);
  if (!questions) return matchValue(file, ending);
  const match = firstMatchOf(file, ending.terminal);
  if (match && onlyMatchEvidenceOf(file, match)) return undefined;
  return (
    matchAny(file, ending, questions) ??
    matchAll(file, ending, questions) ??
    takeFirst(file, settings, ending, questions) ??
    limitStream(file, ending, questions)
  );
}

function refusesNull(file: JavaFile, { args: [collector] }: JavaCall): boolean {
  return /^to(?:Unmodifiable|Immutable)/.test((collector && file.callOf(collector)?.name) ?? "");
}
