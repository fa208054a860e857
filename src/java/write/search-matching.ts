/** A search's tests as a lambda, and the calls that only ask whether it matches. */

import { interferenceOf } from "#analysis/flow";
import { nestedWalksOf, type Predicate, type Search, testsOf, type Walk } from "#analysis/loops";
import { contains, lyingIn, variableOf } from "#analysis/syntax";
import { isNewObject } from "#java/effects";
import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { isDenial, predicateCode, type Printer, quote, type SearchCall, suggestOnly } from "#rewrite";
import { lambdaCaveats } from "./lambda-safety.ts";
import { chain, lambda } from "./printer.ts";
import { membershipCall } from "./search-membership.ts";
import { streamOver, type WalkStream } from "./walk-streams.ts";

type JavaPrinter = Printer<JavaNode>;
type JavaSearch = Search<JavaNode>;

export interface Filter extends WalkStream {
  /** The lambda that is true when the predicate is as wanted. */
  readonly test: string;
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
  const inner: SearchCall[] = [];
  const body = predicateCode(printer, predicate, wanted, (nestedPrinter, ...rest) => {
    const nestedCall = testCall(file, nestedPrinter, search, ...rest);
    if (nestedCall) inner.push(nestedCall);
    return nestedCall?.code;
  });
  const moved = [...testsOf(predicate), ...locals.flatMap(({ initializer }) => initializer ?? [])];
  const effects = moved.flatMap((part) => file.effectsOf(part));
  // A stream over an array reads it as a for-each does: each element when its turn comes.
  const isArrayLoop = walk.form === "for-each" && typeOf(file, walk.source)?.name === "[]";
  const interference = !isArrayLoop && interferenceOf(file, effects, walk.source, (node) => isNewObject(file, node));
  if (!body || interference === "sure") return undefined;
  const walks = [search.walk, ...nestedWalksOf(search.predicate)];
  // The list itself stays outside the lambda, unless something other than `xs.get(i)` reads it there.
  const list = variableOf(file, walk.source);
  const isListCaptured = moved.some((part) =>
    lyingIn(list?.reads ?? [], part).some((read) => !walk.elementReads.some((access) => contains(access, read))),
  );
  const bound = [
    ...walks.flatMap(({ variables, index }) => [...variables, index]),
    ...search.locals,
    isListCaptured ? undefined : list,
  ];
  return {
    ...stream,
    printer,
    test: lambda(file, walk.node, stream.name, body, stream.elementType),
    imports: [
      ...new Map(
        [...stream.imports, ...inner.flatMap(({ imports }) => imports)].map((edit) => [edit.text, edit]),
      ).values(),
    ],
    caveats: [
      ...stream.caveats,
      ...inner.flatMap(({ caveats }) => caveats),
      ...lambdaCaveats(file, moved, bound),
      interference && suggestOnly(`This assumes that the test leaves \`${quote(walk.source.text)}\` as it is.`),
    ],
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
  const isAll = !wanted && isDenial(printer, predicate);
  const method = wanted ? "anyMatch" : isAll ? "allMatch" : "noneMatch";
  const filter = filterOf(file, printer, search, walk, predicate, !isAll);
  return (
    filter && {
      ...filter,
      method,
      code: chain(file, search.statement, filter.receiver, [...filter.steps, `${method}(${filter.test})`]),
    }
  );
}
