import { type Call, type Callback, callOn, contains, fromName, pipelineEndingAt, variableOf } from "#analysis/syntax";
import { replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isStaticCall, keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { mayHaveHoles, unlessArray } from "#script/types";
import type { MessageId } from "../messages.ts";

/** Stands for a value itself, where other slots name one of its properties. */
const WHOLE = "";

/** `xs.map((value, index) => ({ value, index })).sort((a, b) => b.index - a.index)` */
export function* sortByIndex(
  file: ScriptFile,
  sort: Call<Node>,
  comparator: Callback<Node>,
): Generator<Finding<MessageId>> {
  const difference = comparator.result && file.expressionOf(comparator.result);
  const [a, b] = comparator.parameters;
  if (!sort.receiver || !a || !b || difference?.kind !== "binary" || difference.operator !== "-") return;
  const call = sort.name === "sort" ? "reverse()" : "toReversed()";
  const finding = { at: fromName(sort), messageId: "byIndex", data: { call } } as const;
  const label = `Use \`${call}\`.`;
  const edits = [replace(fromName(sort), call)];

  const [later, earlier] = [difference.left, difference.right].map((side) => file.callOf(side));
  if (later?.name === "indexOf" && earlier?.name === "indexOf" && later.receiver && earlier.receiver) {
    const isOwnIndex =
      file.same(later.receiver, earlier.receiver) && file.same(later.receiver, copiedBy(file, sort.receiver));
    const isDescending =
      slotOf(file, later.args[0], b.node) === WHOLE && slotOf(file, earlier.args[0], a.node) === WHOLE;
    if (isOwnIndex && isDescending)
      yield {
        ...finding,
        rewrites: [{ label, edits, caveats: [suggestOnly("Equal elements are then no longer put together.")] }],
      };
    return;
  }

  const slot = slotOf(file, difference.left, b.node);
  if (slot === undefined || slot !== slotOf(file, difference.right, a.node)) return;
  const { source, steps } = pipelineEndingAt(file, sort.receiver, ({ name }) => name === "filter" || name === "map");
  const decorate = steps.findLast(({ name }) => name === "map");
  const indexed = decorate
    ? slotsOf(file, decorate)?.index === slot && decorate.receiver
    : indexedBy(file, source, slot);
  if (!indexed) return;
  const caveats = [
    unlessArray(file, indexed),
    mayHaveHoles(file, indexed) && suggestOnly("Holes are then reversed too, where sorting puts them last."),
  ];
  const undecorate = callOn(file, sort.node);
  const unpack = undecorate?.name === "map" && undecorate.args[0] ? file.callbackOf(undecorate.args[0]) : undefined;
  const unpacked =
    unpack?.parameters.length === 1 && unpack.parameters[0] && slotOf(file, unpack.result, unpack.parameters[0].node);
  const isRoundTrip =
    decorate &&
    decorate.node === sort.receiver &&
    undecorate &&
    typeof unpacked === "string" &&
    unpacked === slotsOf(file, decorate)?.value;
  const copy = file.target >= 2023 ? "toReversed()" : "slice().reverse()";
  yield isRoundTrip
    ? {
        ...finding,
        data: { call: copy },
        rewrites: [{ label: `Use \`${copy}\`.`, edits: [replace(fromName(decorate, undecorate.node), copy)], caveats }],
      }
    : { ...finding, rewrites: [{ label, edits, caveats }] };
}

/** Which part of a parameter an expression reads: `entry.index`, `pair[0]`, or a name that a pattern gives. */
function slotOf(file: ScriptFile, expression: Node | undefined, parameter: Node): string | undefined {
  const node = expression && unwrap(expression);
  if (node?.type === "MemberExpression") {
    const isOfParameter = variableOf(file, node.object)?.declarator === parameter;
    return isOfParameter
      ? (keyOf(node) ?? (node.property.type === "Literal" ? node.property.raw : undefined))
      : undefined;
  }
  const name = variableOf(file, node)?.declarator;
  if (!name || !contains(parameter, name)) return undefined;
  if (name === parameter) return WHOLE;
  if (parameter.type === "ArrayPattern" && name.parent === parameter)
    return String(parameter.elements.findIndex((part) => part === name));
  return name.parent?.type === "Property" && name.parent.parent === parameter ? keyOf(name.parent) : undefined;
}

/** Where `map((value, index) => …)` puts the index, and, if it does nothing else, the value. */
function slotsOf(
  file: ScriptFile,
  { args: [mapper] }: Call<Node>,
): { index: string | undefined; value: string | undefined } | undefined {
  const callback = mapper && file.callbackOf(mapper);
  if (!callback?.result) return undefined;
  const result = unwrap(callback.result);
  const parts: [string | undefined, Node | null][] =
    result.type === "ObjectExpression"
      ? result.properties.map((part) => (part.type === "Property" ? [keyOf(part), part.value] : [undefined, part]))
      : result.type === "ArrayExpression"
        ? result.elements.map((part, i) => [part?.type === "SpreadElement" ? undefined : String(i), part])
        : [[WHOLE, result]];
  const [value, index] = [0, 1].map((position) => {
    const variable = callback.parameters[position]?.variable;
    const at = parts.findIndex(([, part]) => variable && part && variableOf(file, part) === variable);
    // A spread after a property may overwrite it, and one before an element moves it.
    const isSure =
      result.type === "ArrayExpression"
        ? parts.slice(0, at).every(([slot]) => slot !== undefined)
        : parts.slice(at).every(([slot]) => slot !== undefined);
    return isSure ? parts[at]?.[0] : undefined;
  });
  return { index, value: parts.length === 2 ? value : undefined };
}

/** The array in `[...xs.entries()]` or `[...xs.keys()]`, if the slot is where the index is. */
function indexedBy(file: ScriptFile, copy: Node, slot: string): Node | undefined {
  const view = file.callOf(copiedBy(file, copy));
  const hasIndex = view?.name === (slot === WHOLE ? "keys" : "entries") && (slot === WHOLE || slot === "0");
  return hasIndex && view.receiver && file.isArray(view.receiver) ? view.receiver : undefined;
}

function copiedBy(file: ScriptFile, copy: Node): Node {
  const node = unwrap(copy);
  const [only, ...others] = node.type === "ArrayExpression" ? node.elements : [];
  if (only?.type === "SpreadElement" && others.length === 0) return only.argument;
  const call = file.callOf(node);
  if (call?.name === "slice" && call.args.length === 0) return call.receiver ?? node;
  return (call?.args.length === 1 && isStaticCall(file, call, "Array", "from") && call.args[0]) || node;
}
