import { inlinableReadOf } from "#analysis/flow";
import { holdsForAny, type SizeTest } from "#analysis/lists";
import { callGiven, fromName, userOf, type Variable } from "#analysis/syntax";
import { effectsOfSteps, unlessPlainCollection, unlessPlainSource, unlessProven, yieldsNoNull } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { redeclare, stepsOf } from "#java/write";
import {
  type Caveats,
  type Code,
  doubting,
  type Edit,
  not,
  presenceNameFor,
  primary,
  removeStatements,
  replace,
  suggestOnly,
  unlessPure,
} from "#rewrite";
import type { Finding } from "#rule";
import { isMeantToRun } from "../meant-to-run.ts";
import type { MessageId } from "../messages.ts";
import type { TerminatedStream } from "./terminated-stream.ts";

/** A quicker way to the same answer. */
export interface Shortcut {
  readonly call: string;
  readonly messageId?: MessageId;
  readonly edits: readonly Edit[] | undefined;
  readonly caveats: Caveats;
  readonly isPedantic?: boolean;
}

export function findingFor(
  file: JavaFile,
  pipeline: TerminatedStream,
  shortcut: Shortcut,
): Finding<MessageId> | undefined {
  const { stream, stages, terminal } = pipeline;
  const { call, edits, messageId = "runsOn", isPedantic = false } = shortcut;
  const skipsWork = !terminal.name.startsWith("find");
  const effects = skipsWork ? effectsOfSteps(file, stages) : [];
  if (skipsWork && stages.some(({ name }) => name === "peek")) return undefined;
  const callbacks = stages.flatMap(({ args }) => args);
  if (isMeantToRun(file, effects, callbacks)) return undefined;
  const caveats = [
    unlessProven(stream),
    stream.collection && unlessPlainCollection(file, stream.collection),
    unlessPure(effects, "the pipeline"),
    skipsWork && unlessPlainSource(file, stream),
    refusesNull(file, terminal) && !yieldsNoNull(file, stages) && suggestOnly("A null element may then go unnoticed."),
    ...shortcut.caveats,
  ];
  return {
    at: fromName(terminal),
    messageId,
    isPedantic,
    data: { call, written: terminal.name },
    rewrites: [edits && { label: `Use \`${call}\`.`, edits, caveats }],
  };
}

function refusesNull(file: JavaFile, { args: [collector] }: JavaCall): boolean {
  return /^to(?:Unmodifiable|Immutable)/.test((collector && file.callOf(collector)?.name) ?? "");
}

/** Puts the answer in the place of each test. A variable that held the result holds the answer. */
export function replacingTests(
  file: JavaFile,
  holder: Variable<JavaNode> | undefined,
  tests: readonly SizeTest<JavaNode>[],
  answer: (holdsForAny: boolean) => Code,
  name?: string,
): Edit[] | undefined {
  const steps = stepsOf(file);
  const answering = (test: SizeTest<JavaNode>): Edit => {
    // `assertFalse(noneMatch(…))` would deny twice.
    const assertion = callGiven(file, test.node);
    const mayFlip = assertion?.name === "assertFalse" && (!!assertion.receiver || file.hasWord("assertTrue"));
    if (holdsForAny(test) || !mayFlip) return steps.put(test.node, answer(holdsForAny(test)));
    const edits = [replace({ range: assertion.nameRange }, "assertTrue"), steps.put(test.node, answer(true))];
    const flipped = steps.printer.whole(assertion.node, edits);
    return replace(assertion.node, doubting(flipped, suggestOnly("The assertion then words its failure otherwise.")));
  };
  const { statement, initializer } = holder ?? {};
  if (!holder || !statement || !initializer) return tests.map(answering);
  const [only] = tests;
  const isReturned = !!only && userOf(file, only.node)?.type === "return_statement";
  const isShort = !/[\r\n]/.test(initializer.text) && initializer.text.length <= LONGEST_INLINED;
  if (only && inlinableReadOf(file, holder) && (isReturned || isShort)) {
    const put = answering(only);
    return [...removeStatements(file.text, [statement], [put]), put];
  }
  const wanted = name ?? presenceNameFor(holder.name);
  const declared = redeclare(file, holder, "boolean", [wanted]);
  if (!declared) return undefined;
  const flag = primary(declared.name);
  const uses = tests.map((test) => steps.put(test.node, holdsForAny(test) ? flag : not(flag)));
  return [...declared.edits, steps.put(initializer, answer(true)), ...uses];
}

const LONGEST_INLINED = 80;
