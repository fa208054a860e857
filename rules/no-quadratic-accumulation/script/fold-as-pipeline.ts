/** `map`, `filter`, `flatMap` or `Object.fromEntries` for a fold that only adds to its accumulator. */

import { type Call, contains, lyingIn, statementsOf, subtreeOf, variableOf } from "#analysis/syntax";
import {
  choice,
  type Code,
  doubting,
  hasTemplateOfLines,
  indentUnitOf,
  linesAt,
  madeOf,
  type PipelineRewrite,
  primary,
  reindent,
  reportOnly,
  startsLine,
  suggestOnly,
  textOf,
  unlessPure,
  write,
} from "#rewrite";
import { callEffectsOf } from "#script/effects";
import { isOptionalChain, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { isAny, narrowingOf, typeOf, unlessDense } from "#script/types";
import {
  asArray,
  codeOf,
  lastItemCommaOf,
  printerOf,
  stepsOf,
  swapped,
  trailingCommaOf,
  unlessPresent,
} from "#script/write";
import { addedValuesOf, listOf } from "./added-values.ts";
import { type Copy, isEmptyLiteral } from "./copies.ts";
import { isMisfit, keepsElementType, keepsTypeWhenFlat, typeArgumentOf } from "./element-types.ts";
import type { Fold } from "./fold.ts";

/** What one element adds: a value for `map`, or an array for `flatMap`. */
interface Addition {
  readonly method: "map" | "flatMap" | "filter";
  readonly code: Code;
  /** The value, where the code is nothing else. */
  readonly value?: Node;
  /** The test of a `filter` that comes first. */
  readonly test?: Code;
}

type Pipeline = Addition & { readonly methods: string };

/** The pipeline that a fold spells out, whether or not it can be written with the fold's types. */
export function pipelineOf(file: ScriptFile, fold: Fold, copy: Copy): Pipeline | undefined {
  const step = stepOf(file, fold, copy);
  if (!step || !isEmptyLiteral(fold.call.args[1], copy.kind) || !isPlainFold(file, fold)) return undefined;
  const plain = copy.kind === "object" ? entryOf(file, copy) : elementsOf(file, fold, copy);
  if (copy.kind === "object" && file.scopes.lookUp("Object", fold.call.node)) return undefined;
  if (!plain || (step.test && copy.kind !== "array")) return undefined;
  if (copy.before.length > 0 && (plain.method !== "map" || copy.after.length > 0)) return undefined;
  const addition = step.test ? guarded(file, fold, copy, plain, step.test) : plain;
  const method = copy.kind === "object" ? "Object.fromEntries" : addition.method;
  return file.mayCall(method)
    ? { ...addition, methods: `${addition.test ? "`filter()` and " : ""}\`${method}()\`` }
    : undefined;
}

export function foldAsPipeline(
  file: ScriptFile,
  fold: Fold,
  copy: Copy,
  addition: Pipeline,
): PipelineRewrite | undefined {
  const { call, source, callback } = fold;
  if (isAny(file, source) || (copy.kind === "object" && isOptionalChain(call.node))) return undefined;
  if (copy.after.some((entry) => isMisfit(file, entry, fold.type))) return undefined;
  const isReversed = copy.before.length > 0;
  const typeArgument = typeArgumentOf(file, fold, copy, addition.method, addition.value);
  if (typeArgument === undefined) return undefined;
  // Without a written type, the fold takes one from its place, which does not reach through `reverse()`.
  if (isReversed && file.isTypeScript && !fold.type) return undefined;

  const parameters = callback.parameters.slice(1).map(({ node }) => file.textOf(node));
  const isFlattening = addition.method === "flatMap" && addition.code.text === parameters[0] && !typeArgument;
  const steps = stepsOf(file);
  const before = isFlattening ? file.callOf(source) : undefined;
  if (before?.name === "map" && before.args.length === 1) {
    const edits = [steps.putStatement(call.node, call.node, swapped(file, before, "flatMap"))];
    const caveats = [
      unlessPure(callEffectsOf(file, before.args[0]!), "the callback"),
      ...(addition.code.caveats ?? []),
    ];
    return { methods: "`flatMap()`", label: "Use `flatMap()`.", edits, caveats };
  }
  const body = {
    ...addition.code,
    text: reindent(file.text, addition.code.text, copy.node.range[0], call.nameRange[0]),
  };
  const mapper = steps.callback(parameters, body, call.node);
  const isFlat = isFlattening && keepsTypeWhenFlat(file, fold, addition.value);
  const method = isFlat ? "flat" : addition.method;
  const [args, ownArgument] = [isFlat ? [] : [mapper], copy.kind === "object" ? "" : typeArgument];
  const filtered =
    addition.test && swapped(file, call, "filter", { args: [steps.callback(parameters, addition.test, call.node)] });
  const mapped = filtered
    ? write`${filtered}${linkOf(file, call)}${method}${ownArgument}(${args[0] ?? ""})`
    : swapped(file, call, method, { args, typeArgument: ownArgument });
  const entries = givesOwnPair(file, fold, addition) ? madeOf([mapped], file.textOf(source)) : mapped;
  const code =
    copy.kind === "object"
      ? write`Object.fromEntries${typeArgument}(${asArgument(file, entries, call.node)})`
      : isReversed
        ? write`${mapped}.reverse()`
        : mapped;
  const methods = addition.methods.replace("flatMap", method);
  const edits = [steps.putStatement(call.node, call.node, code)];
  return { methods, label: `Use ${methods}.`, edits, caveats: mapper.caveats ?? [] };
}

/** The dot before a call's name, with the line break of a chain that has one. */
function linkOf(file: ScriptFile, { nameRange: [start] }: Call<Node>): string {
  return startsLine(file.text, start - 1) ? linesAt(file.text, start, ["", "."]) : ".";
}

/** Code of several lines starts on a line of its own. */
function asArgument(file: ScriptFile, code: Code, at: Node): Code {
  if (!/[\r\n]/.test(code.text) || hasTemplateOfLines(code.text)) return code;
  const indented = code.text.replace(/[\r\n](?=[ \t]*\S)/g, `$&${indentUnitOf(file.text)}`);
  return madeOf([code], linesAt(file.text, at.range[0], ["", `\t${indented}${trailingCommaOf(file)}`, ""]));
}

/** `([key, value]) => [key, value]` */
function givesOwnPair(file: ScriptFile, { callback, source }: Fold, { code }: Addition): boolean {
  const pattern = callback.parameters[1]?.node;
  return !!pattern && file.textOf(pattern) === code.text && typeOf(file, source).element().minLength === 2;
}

/** A `reduce` whose callback changes nothing. */
function isPlainFold(file: ScriptFile, { call, callback }: Fold): boolean {
  if (call.name !== "reduce" || callback.parameters.length > 3) return false;
  return !file.effectsOf(callback.body).some(({ kind }) => kind === "write" || kind === "mutation");
}

/** A body that returns the copy, or under a test the accumulator as it is, and uses the accumulator for nothing else. */
function stepOf(file: ScriptFile, { callback, accumulator }: Fold, copy: Copy): { test?: Code } | undefined {
  if (accumulator.writes.length > 0) return undefined;
  const result = callback.result && unwrap(callback.result);
  if (result === copy.node) return accumulator.reads.length === 1 ? {} : undefined;

  const branches = result ? file.expressionOf(result) : returnedBranchesOf(file, callback.body);
  if (branches?.kind !== "choice" || accumulator.reads.length !== 2) return undefined;
  const { test, then, otherwise } = branches;
  if (then === copy.node && variableOf(file, otherwise) === accumulator) return { test: codeOf(file, test) };
  const skipsFirst = otherwise === copy.node && variableOf(file, then) === accumulator;
  return skipsFirst ? { test: printerOf(file).negation(test) } : undefined;
}

/** `if (test) return a; return b;` */
function returnedBranchesOf(
  file: ScriptFile,
  body: Node,
): { kind: "choice"; test: Node; then: Node; otherwise: Node } | undefined {
  const [first, ...rest] = statementsOf(file, body);
  if (first?.type !== "IfStatement") return undefined;
  const returnedBy = ([only, ...others]: readonly Node[]): Node | null =>
    only?.type === "ReturnStatement" && others.length === 0 ? only.argument : null;
  const then = returnedBy(statementsOf(file, first.consequent));
  const otherwise = returnedBy([...(first.alternate ? statementsOf(file, first.alternate) : []), ...rest]);
  return then && otherwise ? { kind: "choice", test: first.test, then, otherwise } : undefined;
}

function elementsOf(file: ScriptFile, { source }: Fold, copy: Copy): Addition | undefined {
  const parts = [...copy.before, ...copy.after];
  const [first, ...others] = parts;
  // `flatMap` flattens just what `concat` does, but drops holes.
  if (copy.by === "call" && first && others.length === 0 && !/^(?:ArrayExpression|SpreadElement)$/.test(first.type)) {
    const isSingle = addedValuesOf(file, copy, parts)?.[0]?.isSpread === false;
    const code = doubting(codeOf(file, first), unlessDense(file, first));
    return { method: isSingle ? "map" : "flatMap", code, value: first };
  }
  const values = addedValuesOf(file, copy, parts);
  const [only] = values?.length === 1 ? values : [];
  if (!only) {
    if (!values || copy.by !== "spread") return undefined;
    return { method: "flatMap", code: write`[${listOf(file, values)}]` };
  }
  if (!only.isSpread) return { method: "map", code: codeOf(file, only.value), value: only.value };
  const array = asArray(file, printerOf(file), only.value);
  if (!array) return undefined;
  const code = doubting(array.code, !array.isCopy && unlessPresent(file, only.value, source));
  return { method: "flatMap", code, value: only.value };
}

function entryOf(file: ScriptFile, { node, before, after: [entry, ...others] }: Copy): Addition | undefined {
  if (before.length > 0 || others.length > 0 || entry?.type !== "Property") return undefined;
  const { key, value, kind, method } = entry;
  if (kind !== "init" || method) return undefined;
  const isAnonymous = /Function|Class/.test(value.type);
  const [first, second] = [key, value].map((part) => listOf(file, [{ value: part, isSpread: false }]));
  const pair = write`[${first!}, ${second!}]`;
  const lines = ["[", `\t${textOf(first!)},`, `\t${textOf(second!)}${lastItemCommaOf(file)}`, "]"];
  const isTall = /[\r\n]/.test(pair.text) && startsLine(file.text, entry.range[0]);
  const entryCode = isTall ? madeOf([pair], linesAt(file.text, node.range[0], lines)) : pair;
  const losesName = isAnonymous && suggestOnly("The function no longer takes its name from the key.");
  return { method: "map", code: doubting(entryCode, losesName), value };
}

function guarded(file: ScriptFile, fold: Fold, copy: Copy, addition: Addition, test: Code): Addition {
  const { method, code, value } = addition;
  const { parameters, body } = fold.callback;
  const element = parameters[1]?.variable;
  const reads = element?.reads ?? [];
  const isElement = method === "map" && !!value && lyingIn(reads, value)[0] === value;
  if (isElement) {
    const losesType = !keepsElementType(file, fold, value) && reportOnly("The elements might get another type.");
    return { ...addition, method: "filter", code: doubting(test, losesType) };
  }

  const isNarrowed = (node: Node): boolean =>
    !!narrowingOf(file, node, (cause) => contains(body, cause) && !contains(copy.node, cause));
  const inValue = lyingIn(reads, copy.node).length;
  const maySplit =
    parameters.length === 2 &&
    inValue > 0 &&
    inValue < reads.length &&
    file.effectsOf(body).every(({ node }) => node === copy.node) &&
    ![...subtreeOf(file, copy.node)].some(isNarrowed);
  if (maySplit) return { ...addition, test };
  // One callback keeps the order of effects, the index and what the test narrows.
  const fused = choice(test, method === "map" ? write`[${code}]` : code, primary("[]"));
  const isCramped = /[\r\n]/.test(fused.text) && reportOnly("One callback would be hard to read.");
  return { ...addition, method: "flatMap", code: doubting(fused, isCramped) };
}
