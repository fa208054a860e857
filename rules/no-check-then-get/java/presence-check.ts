/** A test of whether an optional has a value, and the code that then takes the value out. */

import { statementOpenedBy } from "#analysis/flow";
import { contains, lyingIn, rootOf, statementsOf, userOf } from "#analysis/syntax";
import { betraysEffect } from "#analysis/vocabulary";
import {
  descendantsOf,
  importsOf,
  isEffectivelyFinal,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  named,
  variableOf,
  withParentheses,
} from "#java/syntax";
import { isRaw, probableTypeOf, typeOf } from "#java/types";
import { type Caveats, type Code, type Edit, quote, suggestOnly, verdictOf } from "#rewrite";

export interface PresenceCheck {
  readonly optional: JavaNode;
  /** The `if` or the conditional expression whose whole test this is. */
  readonly fork: JavaNode;
  /** The branches. Of an `if`, either may be missing. */
  readonly present: JavaNode | undefined;
  readonly absent: JavaNode | undefined;
  readonly element: JavaType | undefined;
  /** `OptionalInt` and its kin, which have no `map`. */
  readonly isPrimitive: boolean;
  readonly isProven: boolean;
}

export interface Replacement {
  readonly remedy: string;
  /** The name of the method that took the value out. */
  readonly get: string;
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

export function presenceCheckOf(file: JavaFile, { node, name, receiver, args }: JavaCall): PresenceCheck | undefined {
  const user = userOf(file, node);
  const isNegated = user?.operator === "!";
  const test = withParentheses(isNegated ? user : node);
  const fork = test.parent;
  if (!receiver || args.length > 0 || !fork || !/^(?:if_statement|ternary_expression)$/.test(fork.type))
    return undefined;
  const [condition, then, otherwise] = fork.children;
  if (condition !== test || /^(?:this|super)$/.test(receiver.type)) return undefined;
  const type = probableTypeOf(file, receiver);
  const primitive = /^java\.util\.Optional(Int|Long|Double|)$/.exec(type?.name ?? "")?.[1];
  const mayBeOptional = type ? primitive !== undefined : name !== "isEmpty" && !usesOtherOptional(file);
  // On a raw optional, `map` gives an `Object` and `orElseThrow` declares `Throwable`.
  if (!mayBeOptional || betraysEffect(file.callOf(receiver)?.name ?? "") || isRaw(file, receiver)) return undefined;
  const [present, absent] = (name === "isPresent") === isNegated ? [otherwise, then] : [then, otherwise];
  const element = primitive ? named(primitive.toLowerCase()) : type?.args[0];
  return {
    optional: receiver,
    fork,
    present,
    absent,
    element,
    isPrimitive: !!primitive,
    isProven: !!typeOf(file, receiver),
  };
}

/** Guava's `Optional` has `isPresent` and `get` too, but no `map` or `orElse`. */
export function usesOtherOptional(file: JavaFile): boolean {
  return importsOf(file).some(({ name }) => name.endsWith(".Optional") && name !== "java.util.Optional");
}

/** The calls in some code that take the value out. There are none if the code gives the optional another value. */
export function getsIn(file: JavaFile, { optional }: PresenceCheck, code: JavaNode): JavaNode[] {
  if (lyingIn(rootOf(file, optional)?.writes ?? [], code).length > 0) return [];
  return descendantsOf(code).filter((node) => {
    const call = node.type === "method_invocation" ? file.callOf(node) : undefined;
    const isGet = !!call && file.library.is(call, "unwraps") && call.args.length === 0;
    return isGet && !!call.receiver && file.same(call.receiver, optional);
  });
}

export function nameOfGet(file: JavaFile, gets: readonly JavaNode[]): string {
  return (gets[0] && file.callOf(gets[0])?.name) ?? "get";
}

/** What it takes for one read of the optional to stand for the check and for each `get()` in the code. */
export function caveatsOfReadingOnce(file: JavaFile, check: PresenceCheck, code: JavaNode): Caveats {
  const { optional, isProven } = check;
  const name = quote(optional.text);
  const variable = variableOf(file, optional);
  const isSteady = !!variable && (variable.kind !== "shared" || isEffectivelyFinal(file, variable));
  const hasEffects = file.effectsOf(optional).length > 0;
  const gets = getsIn(file, check, code);
  const [first] = statementsOf(file, code);
  const isReadInTime = (get: JavaNode): boolean =>
    file.functionOf(get) === file.functionOf(code) &&
    (statementOpenedBy(file, get) === first || file.effectsOf(code).every(({ node }) => contains(node, get)));
  return [
    !isProven && suggestOnly(`This assumes that \`${name}\` is a \`java.util.Optional\`.`),
    hasEffects && suggestOnly(`\`${name}\` is then evaluated once.`),
    !isSteady &&
      !hasEffects &&
      !gets.every(isReadInTime) &&
      suggestOnly(`This assumes that \`${name}\` does not change meanwhile.`),
  ];
}

/** Where a lambda cannot hold the code, the check is the right form. */
export function compiles(...parts: readonly (Code | undefined)[]): boolean {
  return verdictOf(parts.flatMap((part) => part?.caveats ?? [])) !== "report";
}
