import { statementOpenedBy } from "#analysis/flow";
import { callOn, fromName, variableOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { importType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { methodReferenceOf, probableTypeOf, streamKindOf, typeOf } from "#java/types";
import { freshName, printType } from "#java/write";
import { insertLinesBefore, reindent, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { caveatsOfSearchingOnce, type RepeatedSearch, repeatedSearches, type Search } from "../repeated-search.ts";
import { usesOtherOptional } from "./presence.ts";

const OPTIONAL = "java.util.Optional";

/** `filter(Optional::isPresent).map(Optional::get)`, also with lambdas. */
export function* filtersThenGets(file: JavaFile, release: () => number): Generator<Finding<MessageId>> {
  if (!file.hasWord("isPresent") && !file.hasWord("Optional")) return;
  for (const filter of file.calls("filter")) {
    const map = callOn(file, filter.node);
    const [test, unwrapping] = [filter.args[0], map?.args[0]];
    if (map?.name !== "map" || !test || !unwrapping || !filter.receiver || map.node.field("type_arguments")) continue;
    if (!asksIfPresent(file, test) || !/^(?:get|orElseThrow)$/.test(methodCalledBy(file, unwrapping) ?? "")) continue;
    const stream = streamKindOf(file, filter.receiver);
    const named = [test, unwrapping].map((step) => methodReferenceOf(file, step)?.owner);
    const element = named.find((type) => type) ?? probableTypeOf(file, filter.receiver)?.args[0];
    const mayBeOptional = element ? element.name === OPTIONAL : !usesOtherOptional(file);
    if (!stream || !mayBeOptional || release() < 9) continue;
    const { name, edits } = importType(file, OPTIONAL);
    yield {
      at: fromName(filter, map.node),
      messageId: "filterThenGet",
      rewrites: [
        {
          label: "Use `flatMap()`.",
          edits: [...edits, replace(fromName(filter, map.node), `flatMap(${name}::stream)`)],
          caveats: [
            !stream.proven && suggestOnly("This assumes a JDK stream."),
            !element && suggestOnly("This assumes that each element is a `java.util.Optional`."),
          ],
        },
      ],
    };
  }
}

function asksIfPresent(file: JavaFile, test: JavaNode): boolean {
  const result = file.callbackOf(test)?.result;
  const denial = result && file.expressionOf(result);
  if (denial?.kind === "not") return methodCalledBy(file, test, denial.operand) === "isEmpty";
  const negated = file.callOf(test);
  if (negated?.name === "not" && negated.args[0]) return methodCalledBy(file, negated.args[0]) === "isEmpty";
  return methodCalledBy(file, test) === "isPresent";
}

/** The method in `Type::method` or `x -> x.method()`. */
function methodCalledBy(
  file: JavaFile,
  callback: JavaNode,
  body = file.callbackOf(callback)?.result,
): string | undefined {
  const reference = methodReferenceOf(file, callback);
  if (reference) return reference.kind === "bound" ? undefined : reference.name;
  const call = body && file.callOf(body);
  const parameter = file.callbackOf(callback)?.parameters[0]?.variable;
  return call?.args.length === 0 && parameter && variableOf(file, call.receiver) === parameter ? call.name : undefined;
}

type StreamSearch = Search<JavaNode> & { readonly call: JavaCall };

/** `if (xs.stream().anyMatch(p)) use(xs.stream().filter(p).findFirst().get())` */
export function* matchesThenFinds(file: JavaFile, release: () => number): Generator<Finding<MessageId>> {
  if (!file.hasWord("anyMatch")) return;
  const searches = file
    .calls("findFirst", "findAny")
    .flatMap((call) => searchBy(file.callOf(call.receiver ?? call.node), "filter", call) ?? []);
  const checkOf = (test: JavaNode): StreamSearch | undefined => searchBy(file.callOf(test), "anyMatch");
  for (const repeated of repeatedSearches(file, searches, checkOf)) {
    const {
      check,
      searches: [search],
    } = repeated;
    // One stream in a variable cannot be searched twice at all.
    if (!search || !file.callOf(check.source) || !streamKindOf(file, check.source)) continue;
    yield {
      at: { range: check.call.nameRange },
      messageId: "searchTwice",
      data: { check: "anyMatch", search: search.call.name },
      rewrites: [heldInVariable(file, repeated, search, release)],
    };
  }
}

function searchBy(step: JavaCall | undefined, name: string, call = step): StreamSearch | undefined {
  const predicate = step?.name === name ? step.args[0] : undefined;
  return predicate && call && step?.receiver && { node: call.node, source: step.receiver, predicate, call };
}

function heldInVariable(
  file: JavaFile,
  repeated: RepeatedSearch<JavaNode, StreamSearch>,
  search: StreamSearch,
  release: () => number,
): Rewrite | undefined {
  const { check, searches } = repeated;
  const statement = statementOpenedBy(file, check.node);
  const type =
    printType(file, typeOf(file, search.node), check.node) ??
    (release() >= 10 ? { name: "var", edits: [] } : undefined);
  if (!statement || !type) return undefined;
  const name = freshName(file, statement, "match", "found");
  const value = reindent(file.text, search.node.text, search.node.range[0], statement.range[0]);
  return {
    label: "Search once, and keep the optional.",
    edits: [
      ...type.edits,
      insertLinesBefore(file.text, statement, [`${type.name} ${name} = ${value};`]),
      replace(check.node, `${name}.isPresent()`),
      ...searches.map(({ node }) => replace(node, name)),
    ],
    caveats: [
      ...caveatsOfSearchingOnce(file, repeated, callEffectsOf(file, check.predicate)),
      suggestOnly("A match that is null then throws at the check."),
    ],
  };
}
