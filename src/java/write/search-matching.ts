/** A search's tests as a lambda, and the calls that only ask whether it matches. */

import { factsFrom, interferenceOf } from "#analysis/flow";
import {
  allOf,
  evaluatedBy,
  isElementOf,
  nestedWalksOf,
  type Predicate,
  type Search,
  type Walk,
} from "#analysis/loops";
import { contains, isConstant } from "#analysis/syntax";
import { isNewObject } from "#java/effects";
import { streamEndingAt, unlessPlainSource } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import {
  type Code,
  doubting,
  isDenial,
  predicateCode,
  type Printer,
  quote,
  type SearchCall,
  suggestOnly,
  write,
} from "#rewrite";
import { chain } from "./chains.ts";
import { lambdaOf } from "./lambdas.ts";
import { membershipCall } from "./search-membership.ts";
import { streamOver, type WalkStream } from "./walk-streams.ts";

type JavaPrinter = Printer<JavaNode>;
type JavaSearch = Search<JavaNode>;

export interface Filter extends WalkStream {
  /** The lambda that is true when the predicate is as wanted. */
  readonly test: Code;
}

export function filterOf(
  file: JavaFile,
  outer: JavaPrinter,
  search: JavaSearch,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): Filter | undefined {
  const stream = streamOver(file, outer, walk);
  if (!stream) return undefined;
  const nested = nestedWalksOf(predicate);
  const locals = search.locals.filter(
    ({ declarator }) => contains(walk.body, declarator) && !nested.some(({ body }) => contains(body, declarator)),
  );
  const printer = stream.printer.inlining(locals);
  const body = predicateCode(
    printer,
    predicate,
    wanted,
    (inner, ...rest) => testCall(file, inner, search, ...rest)?.code,
  );
  const moved = evaluatedBy(predicate, locals);
  const effects = moved.flatMap((part) => file.effectsOf(part));
  // A stream over an array reads it as a for-each does: each element when its turn comes.
  const isArrayLoop = walk.form === "for-each" && typeOf(file, walk.source)?.name === "[]";
  const interference = !isArrayLoop && interferenceOf(file, effects, walk.source, (node) => isNewObject(file, node));
  if (!body || interference === "sure") return undefined;
  const caveat =
    interference && suggestOnly(`This assumes that the test leaves \`${quote(walk.source.text)}\` as it is.`);
  return {
    ...stream,
    printer,
    test: doubting(
      lambdaOf(file, walk.node, stream.name, body, stream.elementType),
      caveat,
      unlessPlainSource(file, streamEndingAt(file, walk.source)),
    ),
  };
}

export function testCall(
  file: JavaFile,
  printer: JavaPrinter,
  search: JavaSearch,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): SearchCall | undefined {
  const membership =
    search.locals.length === 0 && walk.skipped === 0 && walk.indexReads.length === 0
      ? membershipCall(file, printer, walk, predicate, wanted)
      : undefined;
  if (membership) return membership;
  const split = wanted || search.locals.length > 0 ? undefined : afterNullCheck(file, walk, predicate);
  const skipsNull = split && isDenial(printer, split.rest) ? split : undefined;
  const isAll = !wanted && (!!skipsNull || isDenial(printer, predicate));
  const method = wanted ? "anyMatch" : isAll ? "allMatch" : "noneMatch";
  const filter = filterOf(file, printer, search, walk, skipsNull?.rest ?? predicate, !isAll);
  const present = skipsNull && filterOf(file, printer, search, walk, skipsNull.check, true);
  if (skipsNull && !present) return undefined;
  const guard = present ? [write`filter(${present.test})`] : [];
  return (
    filter && {
      method,
      code: chain(filter.receiver, [...filter.steps, ...guard, write`${method}(${filter.test})`]),
    }
  );
}

/** `x != null && rest`, whose opposite would be `x == null || …`. */
function afterNullCheck(
  file: JavaFile,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
): { check: Predicate<JavaNode>; rest: Predicate<JavaNode> } | undefined {
  const [check, ...rest] = (predicate.kind === "and" ? predicate.parts : [predicate]).flatMap(
    (part): Predicate<JavaNode>[] =>
      part.kind === "test" ? factsFrom(file, part.test, part.holds).map((fact) => ({ kind: "test", ...fact })) : [part],
  );
  if (check?.kind !== "test" || rest.length === 0) return undefined;
  const test = file.expressionOf(check.test);
  const isNullCheck =
    test.kind === "compare" &&
    test.by === "operator" &&
    test.operator === (check.holds ? "!=" : "==") &&
    isElementOf(file, walk, test.left) &&
    isConstant(file, test.right, null);
  return isNullCheck ? { check, rest: allOf(...rest) } : undefined;
}
