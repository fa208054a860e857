/** `find(p)` and `filter(p)[0]`, where the code takes for granted that there is a match. */

import { factsAt, throwsIfMissing } from "#analysis/flow";
import { type AssumedMatch, type Evidence, evidenceOf, type Lookup, lookupsBy } from "#analysis/lists";
import { type Call, callOn, contains, listReadAtZero, originOf, userOf, usesOfValue } from "#analysis/syntax";
import { IDENTITY_KEYS, says } from "#analysis/vocabulary";
import { isFunction, isOptionalChain, keyOf, type Node, type ScriptFile, unwrap, withWrappers } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { functionNameOf } from "./function-name.ts";

export interface FirstMatch extends AssumedMatch<Node> {
  /** The `find` or `filter`. */
  readonly search: Call<Node>;
  /** The expression that gives the match, or the pattern `[match]` that takes it. */
  readonly taken: Node;
  readonly isAssumedPresent: boolean;
  /** The code throws an error of its own when there is none. */
  readonly hasOwnError: boolean;
}

export function firstMatchOf(file: ScriptFile, search: Call<Node>): FirstMatch | undefined {
  const { receiver, args, name, node } = search;
  const [predicate] = args;
  if (!receiver || !predicate || isOptionalChain(node)) return undefined;
  const taken = name === "filter" ? firstTakenFrom(file, node) : node;
  if (!taken) return undefined;
  const holder =
    taken.type === "ArrayPattern" ? file.scopes.declaredBy(taken.parent)[0] : file.variableInitializedBy(taken);
  const uses = holder?.writes.length === 0 ? holder.reads : [];
  const isAssumedPresent =
    isAsserted(file, taken) || (!!uses[0] && isAsserted(file, uses[0]) && !isGuarded(file, uses[0], uses));
  const names = holder ? [holder.name] : namesGivenTo(file, taken);
  const hasOwnError = !!holder && throwsIfMissing(file, holder);
  if (!isArraySearch(file, search)) return undefined;
  const { source, steps, predicates: earlier } = traceBack(file, receiver);
  const predicates = [predicate, ...earlier];
  const lookups = lookupsOf(file, predicates);
  return { search, taken, isAssumedPresent, hasOwnError, names, source, steps, predicates, lookups };
}

/** Whether a call with a predicate is that of an array or an iterator, and not of a library's wrapper or query. */
export function isArraySearch(file: ScriptFile, { node, receiver, args: [predicate] }: Call<Node>): boolean {
  if (!receiver || !predicate) return false;
  // jQuery's `find(selector)`, on what a comment calls an array.
  if (typeOf(file, predicate).kind === "string") return false;
  const { kind } = typeOf(file, receiver);
  if (kind !== "unknown") return kind === "iterator" || mayBeArray(file, receiver);
  if (!mayBeArray(file, receiver) || !file.callbackOf(predicate)) return false;
  for (let next = callOn(file, node); next; next = callOn(file, next.node)) {
    if (says(next.name, "ends-library-chain")) return false;
  }
  let before = file.callOf(originOf(file, receiver));
  while (before?.receiver && !/^(?:chain|value)$/.test(before.name)) before = file.callOf(before.receiver);
  return before?.name !== "chain" && !/\w\$$/.test(file.textOf(receiver));
}

export function lookupsOf(file: ScriptFile, predicates: readonly Node[]): Lookup<Node>[] {
  return lookupsBy(file, predicates, (node, parameter) => {
    const property = file.scopes.variableOf(node)?.declarator.parent;
    return property?.type === "Property" && property.parent === parameter ? keyOf(property) : undefined;
  });
}

/** What shows that exactly one match is meant. With the default keys, such a search belongs to `prefer-only-element`. */
export function onlyMatchEvidenceOf(
  file: ScriptFile,
  match: FirstMatch,
  identityKeys = IDENTITY_KEYS,
): Evidence<Node> | undefined {
  const evidence = evidenceOf(file, match, identityKeys);
  // `const only = xs.filter(p)[0]` is typed as present, so the name is all that asserts it.
  const isNamedOnly = match.search.name === "filter" && evidence?.kind === "name" && !isCheckedLater(file, match);
  return match.isAssumedPresent || match.hasOwnError || isNamedOnly ? evidence : undefined;
}

function isCheckedLater(file: ScriptFile, { taken }: FirstMatch): boolean {
  const uses =
    taken.type === "ArrayPattern" ? (file.scopes.declaredBy(taken.parent)[0]?.reads ?? []) : usesOfValue(file, taken);
  return uses.some(
    (use) =>
      /^(?:If|Logical|Conditional|Unary|Binary)/.test(userOf(file, use)?.type ?? "") ||
      Reflect.get(use.parent ?? {}, "optional") === true,
  );
}

/** The one use of a filtered list, where it reads the first element. */
function firstTakenFrom(file: ScriptFile, filtered: Node): Node | undefined {
  const uses = usesOfValue(file, filtered);
  const [use] = uses;
  const user = use && uses.length === 1 ? userOf(file, use) : undefined;
  if (!use || !user) return undefined;
  if (user.type === "VariableDeclarator") {
    const isOnlyFirst =
      user.id.type === "ArrayPattern" && user.id.elements.length === 1 && user.id.elements[0]?.type === "Identifier";
    return isOnlyFirst ? user.id : undefined;
  }
  const call = callOn(file, use);
  if (call) return call.name === "shift" || listReadAtZero(file, call.node) ? call.node : undefined;
  return listReadAtZero(file, user) ? user : undefined;
}

/** Followed by `!`, cast to a type without `undefined`, or read from. */
export function isAsserted(file: ScriptFile, node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "TSNonNullExpression":
      return true;
    case "TSAsExpression":
    case "TSTypeAssertion":
      return !/\b(?:undefined|null|any|unknown|const|Maybe|Optional|Nullable)\b/.test(
        file.textOf(parent.typeAnnotation),
      );
    case "MemberExpression":
      return parent.object === node && !parent.optional;
    case "VariableDeclarator":
      return parent.init === node && parent.id.type !== "Identifier";
    default:
      return false;
  }
}

function isGuarded(file: ScriptFile, use: Node, all: readonly Node[]): boolean {
  return factsAt(file, use).some(({ test }) => all.some((other) => contains(test, other)));
}

function namesGivenTo(file: ScriptFile, value: Node): string[] {
  const user = withWrappers(value).parent;
  if (user?.type === "Property") return [keyOf(user) ?? ""];
  if (user?.type === "AssignmentExpression") return [/\w*$/.exec(file.textOf(user.left))?.[0] ?? ""];
  const owner = user?.type === "ReturnStatement" ? file.functionOf(user) : user;
  return owner && isFunction(owner) ? [functionNameOf(file, owner)] : [];
}

/** Follows a list back through its calls, copies and constants. */
function traceBack(file: ScriptFile, list: Node): { source: Node; steps: string[]; predicates: Node[] } {
  const steps: string[] = [];
  const predicates: Node[] = [];
  let source = unwrap(list);
  for (let node: Node | undefined = source; node && steps.length < 20;) {
    const origin: Node = originOf(file, node);
    const call: Call<Node> | undefined = file.callOf(origin);
    const [only, ...others]: readonly (Node | null)[] = origin.type === "ArrayExpression" ? origin.elements : [];
    if (call?.name === "filter" && call.args[0] && steps.every((step) => step === "filter"))
      predicates.push(call.args[0]);
    steps.push(
      call?.name ??
        (origin.type === "NewExpression" ? file.textOf(origin.callee) : only ? "copy" : kindStepOf(file, origin)),
    );
    node =
      call?.name === "from"
        ? call.args[0]
        : call
          ? call.receiver
          : only?.type === "SpreadElement" && others.length === 0
            ? only.argument
            : undefined;
    if (node && call && source === origin) source = unwrap(node);
  }
  return { source, steps, predicates };
}

function kindStepOf(file: ScriptFile, node: Node): string {
  const { kind } = typeOf(file, node);
  return kind === "set" ? "Set" : kind === "map" ? "Map" : "read";
}
