/** A stream that is counted, collected or searched only to learn whether something matches. */

import { holderOf, holdsForAny, isEmptinessTest, type Questions, type SizeTest, underNots } from "#analysis/lists";
import { callOn, contains } from "#analysis/syntax";
import { isAccessorName } from "#analysis/vocabulary";
import { isCalledOnElement, yieldsNoNull } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, methodReferenceOf, typeOf } from "#java/types";
import { codeOf } from "#java/write";
import { call, not, suggestOnly } from "#rewrite";
import { renamed } from "../renamed-call.ts";
import { replacingTests, type Shortcut } from "./shortcut.ts";
import { keepsSize, type TerminatedStream } from "./terminated-stream.ts";

/** `filter(p).count() > 0` and `filter(p).toList().isEmpty()` */
export function anyMatch(
  file: JavaFile,
  pipeline: TerminatedStream,
  { holder, asked }: Questions<JavaNode>,
): Shortcut | undefined {
  if (!asked.every(isEmptinessTest)) return undefined;
  const { stages, stream, terminal } = pipeline;
  const decisive = stages.findLastIndex((stage) => !keepsSize(stage) && stage.name !== "distinct");
  const dropped = stages.slice(decisive + 1);
  const caveats = [!dropped.every((stage) => isInert(file, stage)) && suggestOnly("The later stages then do not run.")];
  const filter = stages[decisive];
  if (filter?.name === "filter" && contains(terminal.node, filter.node)) {
    const isDenied = !holder && !asked.some(holdsForAny);
    const edits = replacingTests(file, holder, asked, (any) => renamed(file, filter, any ? "anyMatch" : "noneMatch"));
    return { call: isDenied ? "noneMatch()" : "anyMatch()", edits, caveats };
  }
  const list = filter ? undefined : stream.collection;
  if (!list || !contains(terminal.node, list) || !isCollection(file, list)) return undefined;
  // A stage that works something out was likely meant to matter.
  if (caveats.some(Boolean)) return undefined;
  const isEmpty = call(codeOf(file, list), "isEmpty");
  const edits = replacingTests(file, holder, asked, (any) => (any ? not(isEmpty) : isEmpty));
  return { call: "isEmpty()", messageId: "roundabout", edits, caveats };
}

/** `filter(p).findAny().isPresent()` */
export function anyMatchOfOptional(file: JavaFile, pipeline: TerminatedStream): Shortcut | undefined {
  const { stages, terminal } = pipeline;
  if (stages.at(-1)?.name !== "filter") return undefined;
  const holder = holderOf(file, terminal.node);
  const asked = (holder?.reads ?? [terminal.node]).map((use) => presenceTestOf(file, use));
  const shortcut = asked.every((test) => !!test) ? anyMatch(file, pipeline, { holder, asked }) : undefined;
  const mayMatchNull = shortcut && !yieldsNoNull(file, stages) && suggestOnly("A null match then no longer throws.");
  return shortcut && { ...shortcut, messageId: "roundabout", caveats: [mayMatchNull] };
}

function presenceTestOf(file: JavaFile, optional: JavaNode): SizeTest<JavaNode> | undefined {
  const { name, node } = callOn(file, optional) ?? {};
  if (!node || (name !== "isPresent" && name !== "isEmpty")) return undefined;
  return underNots(file, { kind: "size", node, operator: name === "isEmpty" ? "==" : ">", bound: 0, other: undefined });
}

/** Whether a stage does nothing but call an accessor, so that no exception is lost with it. */
function isInert(file: JavaFile, { name, receiver, args: [mapper] }: JavaCall): boolean {
  if (!mapper || !receiver) return name !== "sorted";
  const { result, parameters = [] } = file.callbackOf(mapper) ?? {};
  const read = result && file.expressionOf(result);
  const isOfElement = read?.kind === "member" && !!parameters[0]?.variable?.reads.includes(read.of);
  const isAccessor = isAccessorName(methodReferenceOf(file, mapper)?.name ?? "");
  return isOfElement || (isAccessor && isCalledOnElement(file, receiver, mapper));
}

function isCollection(file: JavaFile, node: JavaNode): boolean {
  return isSubtype(file, typeOf(file, node), "java.util.Collection");
}
