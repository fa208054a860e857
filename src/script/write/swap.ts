/** The step that calls another of an array's methods in the place of a call or a loop. */

import { type Call, span, userOf, type Variable } from "#analysis/syntax";
import {
  type Caveat,
  type Caveats,
  type Code,
  doubting,
  madeOf,
  replace,
  reportOnly,
  suggestOnly,
  textOf,
} from "#rewrite";
import { type Node, ScriptFile, unwrap } from "#script/syntax";
import {
  isNullable,
  isReference,
  mayBecomeGuardOf,
  mayBeGuard,
  mayNarrowAny,
  narrowsNone,
  type ScriptType,
  typeOf,
  unlessArray,
  unlessDense,
} from "#script/types";
import { printerOf } from "./steps.ts";

interface Changes {
  /** In place of the call's own. */
  readonly args?: readonly Code[];
  /** With its angle brackets. */
  readonly typeArgument?: string;
  /** The parameter by which a new predicate reads its element. */
  readonly element?: Variable<Node> | undefined;
  /** The comparison that goes with the old call. */
  readonly replaced?: Node;
}

/** In these, holes are skipped before and after, and nothing counts them. */
const SKIPS_HOLES = /^(?:filter some|reduce (?:some|every)|\w+ forEach)$/;

/** The call with another method, laid out as it was. */
export function swapped(file: ScriptFile, call: Call<Node>, method: string, changes: Changes = {}): Code {
  const { node, name, nameRange, receiver: list = node } = call;
  const { args, typeArgument = "", element, replaced = node } = changes;
  const own = node.type === "CallExpression" ? node.typeArguments : undefined;
  // The type argument of a guard means the same to each method that gives elements.
  const keepsOwn = !args && file.library.is(name, "tests") && file.library.is(method, "finds");
  const opening = file.sourceCode.getTokenAfter(
    own ?? (node.type === "CallExpression" ? node.callee : node),
    ({ value }) => value === "(",
  );
  const edits = [
    replace({ range: nameRange }, file.textOf({ range: nameRange }).replace(name, method)),
    ...(own && !keepsOwn ? [replace(own, "")] : []),
    ...(args && opening
      ? [replace(span(opening, node), madeOf(args, `${typeArgument}(${args.map(textOf).join(", ")})`))]
      : []),
  ];
  const [predicate] = args ? [] : call.args;
  const narrowsList = (): boolean =>
    predicate
      ? mayBeGuard(file, predicate)
        ? isReadAfter(file, list, replaced)
        : isAddedToIfNarrowed(file, list, file.callbackOf(predicate)?.parameters[0]?.variable?.reads ?? [], node)
      : mayNarrowList(file, list, element?.reads ?? [], node);
  const code = printerOf(file).whole(node, edits);
  return doubting(
    { ...code, quotes: [...(code.quotes ?? []), ...(args ?? []).flatMap(({ quotes = [] }) => quotes)] },
    ...caveatsOfSwap(file, list, name, method),
    !!predicate && unlessTakesTest(file, list, method, [typeOf(file, predicate).result()]),
    method === "every" &&
      file.isTypeScript &&
      narrowsList() &&
      reportOnly("`every()` would narrow the type of the list."),
    name === "sort" &&
      losesOwnType(file, list, node) &&
      reportOnly("`sort()` keeps the list's own type, and this would not."),
  );
}

/** Why the list may not answer the new method as it did the old. */
export function caveatsOfSwap(file: ScriptFile, list: Node, from: string, to: string): Caveats {
  const isTyped = typeOf(file, list).kind === "typed-array";
  const buildsArray = file.library.isAll(to, "stage", "fresh") && !file.library.is(to, "reorders");
  return [
    !file.mayCall(to) && reportOnly(`The target has no \`${to}()\`.`),
    unlessArray(file, list),
    !SKIPS_HOLES.test(`${from} ${to}`) && unlessDense(file, list),
    isTyped && buildsArray && reportOnly("The result would be a typed array."),
    isTyped && from === "map" && suggestOnly("What the callback returns is then no longer converted to fit the array."),
  ];
}

/** A typed array's `find` is declared to take a test that gives a boolean, and an array's one that gives anything. */
export function unlessTakesTest(
  file: ScriptFile,
  list: Node,
  method: string,
  results: readonly ScriptType[],
): Caveat | false {
  const isStrict = file.isTypeScript && /^find(?:Index)?$/.test(method) && typeOf(file, list).kind === "typed-array";
  return (
    isStrict &&
    results.some((type) => type.kind !== "boolean" || isNullable(type)) &&
    reportOnly(`A typed array's \`${method}()\` takes only a test that gives a boolean.`)
  );
}

/** Whether `every()`, with a test that has these reads of its element, could change a type that later code needs. */
export function mayNarrowList(file: ScriptFile, list: Node, reads: readonly Node[], at: Node): boolean {
  return mayNarrowAny(file, reads) ? isReadAfter(file, list, at) : isAddedToIfNarrowed(file, list, reads, at);
}

/** A test with no body to read may be a type guard, which shows once the list is given an element. */
function isAddedToIfNarrowed(file: ScriptFile, list: Node, reads: readonly Node[], at: Node): boolean {
  const givesElement = String.raw`(?:\.(?:push|unshift|splice|fill|concat|includes|indexOf)\(|\[.*\] =[^=])`;
  return isUsedAfter(file, list, at, givesElement) && !narrowsNone(file, reads);
}

/** Whether later code, or a caller, could see that a type guard in `every()` has narrowed the list. */
function isReadAfter(file: ScriptFile, list: Node, at: Node): boolean {
  return isUsedAfter(file, list, at, String.raw`(?![\w$])`) || mayBecomeGuardOf(file, list, at);
}

/** `use` is a pattern for what follows the list's name. */
function isUsedAfter(file: ScriptFile, list: Node, at: Node, use: string): boolean {
  const end = (file.functionOf(at) ?? file.sourceCode.ast).range[1];
  const name = file.textOf(list).replace(/\W/g, "\\$&");
  return (
    isReference(file, unwrap(list)) && new RegExp(`(?<![\\w$])${name}${use}`).test(file.text.slice(at.range[1], end))
  );
}

/** `sort()` is typed to give `this`, which may be a tuple, and `reverse()` a plain array. */
function losesOwnType(file: ScriptFile, list: Node, call: Node): boolean {
  const isUsed = userOf(file, call)?.type !== "ExpressionStatement";
  const { kind, isSpecialArray = false } = typeOf(file, list);
  return file.isTypeScript && isUsed && kind !== "typed-array" && isSpecialArray;
}
