import { type Call, callOn, fromName, type Located, pipelineEndingAt, placeOf, variableOf } from "#analysis/syntax";
import { type Caveats, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isStaticCall, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { caveatsOfSwap } from "#script/write";
import type { MessageId } from "../messages.ts";
import { slotOf, slotsOf, WHOLE } from "./slots.ts";
import type { Sort } from "./sort.ts";

/** One side of a comparator's subtraction, and the parameter that it must read for the order to descend. */
interface Operand {
  readonly node: Node;
  readonly parameter: Node;
}

export function descendingIndex(file: ScriptFile, sort: Sort): Finding<MessageId> | undefined {
  const {
    result,
    parameters: [a, b],
  } = sort.comparator;
  const difference = result && file.expressionOf(result);
  if (!a || !b || difference?.kind !== "binary" || difference.operator !== "-") return undefined;
  const left = { node: difference.left, parameter: b.node };
  const right = { node: difference.right, parameter: a.node };
  return byIndexOf(file, sort, left, right) ?? byStoredIndex(file, sort, left, right);
}

/** `[...xs].sort((a, b) => xs.indexOf(b) - xs.indexOf(a))` */
function byIndexOf(file: ScriptFile, sort: Sort, left: Operand, right: Operand): Finding<MessageId> | undefined {
  const [list, other] = [left, right].map(({ node, parameter }) => {
    const call = file.callOf(node);
    return call?.name === "indexOf" && slotOf(file, call.args[0], parameter) === WHOLE ? call.receiver : undefined;
  });
  if (!list || !other || !file.same(list, other) || !hasOrderOf(file, sort, list)) return undefined;
  return findingOf(sort, fromName(sort.call), sort.reversal, [
    suggestOnly("Equal elements are then no longer put together."),
  ]);
}

/** Whether what is sorted is the list, or a copy or a part of it that was just made. */
function hasOrderOf(file: ScriptFile, { call, receiver }: Sort, list: Node): boolean {
  const { initializer, statement } = variableOf(file, receiver) ?? {};
  const place = placeOf(file, call.node);
  const isJustMade = !!initializer && place?.siblings[place.index - 1] === statement;
  return [receiver, ...(isJustMade ? [initializer] : [])].some((copy) => {
    const { source } = pipelineEndingAt(file, copy, ({ name }) => name === "filter");
    return file.same(list, copy) || file.same(list, withoutCopy(file, source));
  });
}

/** `xs.map((value, index) => ({ value, index })).sort((a, b) => b.index - a.index)` */
function byStoredIndex(file: ScriptFile, sort: Sort, left: Operand, right: Operand): Finding<MessageId> | undefined {
  const slot = slotOf(file, left.node, left.parameter);
  if (slot === undefined || slot !== slotOf(file, right.node, right.parameter)) return undefined;
  const { source, steps } = pipelineEndingAt(file, sort.receiver, ({ name }) => name === "filter" || name === "map");
  const decorate = steps.findLast(({ name }) => name === "map");
  const indexed = decorate
    ? slotsOf(file, decorate)?.index === slot && decorate.receiver
    : indexedBy(file, source, slot);
  if (!indexed) return undefined;
  const caveats = caveatsOfSwap(file, indexed, decorate ? "map" : "sort", "reverse");
  const undecorate = callOn(file, sort.call.node);
  const isRoundTrip = decorate?.node === sort.receiver && !!undecorate && undoes(file, undecorate, decorate);
  if (!isRoundTrip) return findingOf(sort, fromName(sort.call), sort.reversal, caveats);
  const reversedCopy = file.mayCall("toReversed") ? "toReversed()" : "slice().reverse()";
  return findingOf(sort, fromName(decorate, undecorate.node), reversedCopy, caveats);
}

/** Whether a `map` takes out just the value that another put beside its index. */
function undoes(file: ScriptFile, { name, args: [mapper] }: Call<Node>, decorate: Call<Node>): boolean {
  const callback = name === "map" && mapper ? file.callbackOf(mapper) : undefined;
  const [parameter, ...others] = callback?.parameters ?? [];
  const slot = parameter && others.length === 0 ? slotOf(file, callback?.result, parameter.node) : undefined;
  return slot !== undefined && slot === slotsOf(file, decorate)?.value;
}

function findingOf(sort: Sort, replaced: Located, call: string, caveats: Caveats): Finding<MessageId> {
  const rewrite = { label: `Use \`${call}\`.`, edits: [replace(replaced, call)], caveats };
  return { at: fromName(sort.call), messageId: "byIndex", data: { call }, rewrites: [rewrite] };
}

/** The array behind `[...xs.entries()]`, `[...xs.keys()]` or `Array.from(xs, (_, i) => i)`, if the slot has the index. */
function indexedBy(file: ScriptFile, copy: Node, slot: string): Node | undefined {
  const made = file.callOf(copy);
  if (made && isStaticCall(file, made, "Array", "from") && made.args[1])
    return slotsOf(file, { ...made, args: [made.args[1]] })?.index === slot ? copy : undefined;
  const view = file.callOf(withoutCopy(file, copy));
  const hasIndex = view?.name === (slot === WHOLE ? "keys" : "entries") && (slot === WHOLE || slot === "0");
  return hasIndex && view.receiver && file.isArray(view.receiver) ? view.receiver : undefined;
}

function withoutCopy(file: ScriptFile, copy: Node): Node {
  const node = unwrap(copy);
  const [only, ...others] = node.type === "ArrayExpression" ? node.elements : [];
  if (only?.type === "SpreadElement" && others.length === 0) return only.argument;
  const call = file.callOf(node);
  if (call?.name === "slice" && call.args.length === 0) return call.receiver ?? node;
  return (call?.args.length === 1 && isStaticCall(file, call, "Array", "from") && call.args[0]) || node;
}
