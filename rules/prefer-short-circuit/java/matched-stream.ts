/** A stream that is counted, collected or searched only to learn whether something matches. */

import { inlinableReadOf } from "#analysis/flow";
import {
  holderOf,
  holdsForAll,
  holdsForAny,
  isEmptinessTest,
  type Questions,
  type SizeTest,
  underNots,
} from "#analysis/lists";
import { callOn, contains, type Variable } from "#analysis/syntax";
import { isAccessorName } from "#analysis/vocabulary";
import { insertStageBefore, isCalledOnElement, yieldsNoNull } from "#java/idioms";
import { importType, isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isNeverNull, isSubtype, methodReferenceOf, typeOf } from "#java/types";
import { codeOf, fitInto, redeclare } from "#java/write";
import {
  applyEdits,
  call,
  type Code,
  type Edit,
  not,
  presenceNameFor,
  primary,
  removeStatement,
  replace,
  suggestOnly,
} from "#rewrite";
import { unlessComparedAtOnce } from "../held-count.ts";
import { type Ending, keepsSize, type Shortcut } from "./ending.ts";

/** `filter(p).count() > 0` and `filter(p).toList().isEmpty()` */
export function matchAny(file: JavaFile, ending: Ending, { holder, asked }: Questions<JavaNode>): Shortcut | undefined {
  if (!asked.every(isEmptinessTest)) return undefined;
  const { stages, stream, terminal } = ending;
  const decisive = stages.findLastIndex((stage) => !keepsSize(stage) && stage.name !== "distinct");
  const dropped = stages.slice(decisive + 1);
  const caveats = [!dropped.every((stage) => isInert(file, stage)) && suggestOnly("The later stages then do not run.")];
  const filter = stages[decisive];
  if (filter?.name === "filter" && contains(terminal.node, filter.node)) {
    const isDenied = !holder && !asked.some(holdsForAny);
    const edits = answering(file, holder, asked, (any) => renamed(file, filter, any ? "anyMatch" : "noneMatch"));
    return { call: isDenied ? "noneMatch()" : "anyMatch()", edits, caveats };
  }
  const list = filter ? undefined : stream.collection;
  if (!list || !contains(terminal.node, list) || !isCollection(file, list)) return undefined;
  const isEmpty = call(codeOf(file, list), "isEmpty");
  const edits = answering(file, holder, asked, (any) => (any ? not(isEmpty) : isEmpty));
  return { call: "isEmpty()", messageId: "roundabout", edits, caveats };
}

/** `xs.stream().filter(p).count() == xs.size()` */
export function matchAll(file: JavaFile, ending: Ending, { holder, asked }: Questions<JavaNode>): Shortcut | undefined {
  const { stages, stream, terminal, isSet } = ending;
  const [test, ...others] = asked;
  const filter = stages.at(-1);
  if (test?.kind !== "size" || others.length > 0 || isSet || !stream.collection) return undefined;
  if (filter?.name !== "filter" || !contains(terminal.node, stream.collection) || !stages.slice(0, -1).every(keepsSize))
    return undefined;
  const holds = holdsForAll(file, test, stream.collection);
  if (holds === undefined) return undefined;
  const all = renamed(file, filter, "allMatch");
  const asPresence = { ...test, operator: holds ? ">" : "==", bound: 0 } as const;
  const edits = answering(file, holder, [asPresence], (wanted) => (wanted ? all : not(all)), "allMatch");
  return { call: "allMatch()", edits, caveats: [unlessComparedAtOnce(file, holder)] };
}

/** `filter(p).findAny().isPresent()` */
export function matchPresent(file: JavaFile, ending: Ending): Shortcut | undefined {
  const { stages, terminal } = ending;
  if (stages.at(-1)?.name !== "filter") return undefined;
  const holder = holderOf(file, terminal.node);
  const asked = (holder?.reads ?? [terminal.node]).map((use) => presenceTestOf(file, use));
  const shortcut = asked.every((test) => !!test) ? matchAny(file, ending, { holder, asked }) : undefined;
  const mayMatchNull = shortcut && !yieldsNoNull(file, stages) && suggestOnly("A null match then no longer throws.");
  return shortcut && { ...shortcut, messageId: "roundabout", caveats: [mayMatchNull] };
}

function presenceTestOf(file: JavaFile, optional: JavaNode): SizeTest<JavaNode> | undefined {
  const { name, node } = callOn(file, optional) ?? {};
  if (!node || (name !== "isPresent" && name !== "isEmpty")) return undefined;
  return underNots(file, { kind: "size", node, operator: name === "isEmpty" ? "==" : ">", bound: 0, other: undefined });
}

/** `collect(toList()).contains(v)` */
export function matchValue(file: JavaFile, { terminal }: Ending): Shortcut | undefined {
  const holder = file.variableInitializedBy(terminal.node);
  const use = holder ? inlinableReadOf(file, holder) : terminal.node;
  const search = use && callOn(file, use);
  const [value] = search?.args ?? [];
  if (search?.name !== "contains" || !value || !terminal.receiver) return undefined;
  const predicate = equalTo(file, value);
  const stage = insertStageBefore(file, terminal, `anyMatch(${predicate.text})`);
  const edits = [...predicate.edits, replace(search.node, terminal.receiver.text + stage.text)];
  if (holder?.statement) edits.push(removeStatement(file.text, holder.statement));
  const isReordered = file.effectsOf(value).length > 0;
  const caveats = [isReordered && suggestOnly("The value is then worked out before the stream runs.")];
  return { call: "anyMatch()", edits, caveats };
}

function equalTo(file: JavaFile, value: JavaNode): { text: string; edits: Edit[] } {
  const type = typeOf(file, value);
  const isReceiver = /^(?:identifier|string_literal)$/.test(value.type) && !!type && !isPrimitive(type);
  if (isReceiver && isNeverNull(file, value)) return { text: `${value.text}::equals`, edits: [] };
  const { name, edits } = importType(file, "java.util.function.Predicate");
  return { text: `${name}.isEqual(${value.text})`, edits };
}

/** Puts the answer in the place of each test. A variable that held the result holds the answer. */
function answering(
  file: JavaFile,
  holder: Variable<JavaNode> | undefined,
  tests: readonly SizeTest<JavaNode>[],
  answer: (holdsForAny: boolean) => Code,
  name?: string,
): Edit[] | undefined {
  const put = (node: JavaNode, code: Code): Edit => replace(node, fitInto(file, node, code));
  if (!holder?.initializer) return tests.map((test) => put(test.node, answer(holdsForAny(test))));
  const declared = redeclare(file, holder, "boolean", [name ?? presenceNameFor(holder.name)]);
  if (!declared) return undefined;
  const flag = primary(declared.name);
  const uses = tests.map((test) => put(test.node, holdsForAny(test) ? flag : not(flag)));
  return [...declared.edits, put(holder.initializer, answer(true)), ...uses];
}

function renamed(file: JavaFile, { node, nameRange }: JavaCall, method: string): Code {
  return primary(applyEdits(file.text, node.range, [{ range: nameRange, text: method }]));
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
