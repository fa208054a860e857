/** What can stand in the place of a sort: a reversal, or nothing. */

import { ancestorsOf, callOn, placeOf, precedes, variableOf } from "#analysis/syntax";
import { type Sort, unlessPlainCollection, unmodifiableOriginOf } from "#java/idioms";
import { importTypes, type JavaFile, type JavaNode } from "#java/syntax";
import { isSubtype, sourcesOfValue, typeOf } from "#java/types";
import { type Edit, quote, removeBetween, removeStatement, replace, suggestOnly } from "#rewrite";
import { type Reversal, reversedStream } from "./reversed-stream.ts";

export function reversalOf(file: JavaFile, sort: Sort): Reversal | undefined {
  return sort.kind === "stream" ? reversedStream(file, sort.call) : reversedInPlace(file, sort);
}

export function removalOf(file: JavaFile, { kind, call, subject }: Sort): Edit | undefined {
  const statement = call.node.parent;
  const isAlone =
    statement?.type === "expression_statement" &&
    placeOf(file, statement)?.statement === statement &&
    file.effectsOf(subject).length === 0;
  if (isAlone) return removeStatement(file.text, statement);
  return kind === "stream" ? removeBetween(subject.range[1], call.node.range[1]) : undefined;
}

function reversedInPlace(file: JavaFile, sort: Sort): Reversal | undefined {
  const { kind, call, subject } = sort;
  // Sorting an unmodifiable list always throws, and reversing a short one does not.
  if (call.args.length > 2 || unmodifiableOriginOf(file, subject)) return undefined;
  const {
    names: [collections, arrays],
    edits,
  } = importTypes(file, ["java.util.Collections", ...(kind === "array" ? ["java.util.Arrays"] : [])]);
  const receiver = subject.text === "super" ? "this" : subject.text;
  const list = arrays ? `${arrays}.asList(${subject.text})` : receiver;
  const isProven = subject !== call.receiver || isSubtype(file, typeOf(file, subject), "java.util.List");
  return {
    call: "Collections.reverse()",
    label: "Use `Collections.reverse()`.",
    edits: [...edits, replace(call.node, `${collections}.reverse(${list})`)],
    caveats: [
      isBeingWalked(file, sort) && suggestOnly("The loop over the list then no longer throws."),
      hasView(file, sort) && suggestOnly("A view or an iterator of the list then no longer throws."),
      sourcesOfValue(file, subject).some((value) => unmodifiableOriginOf(file, value)) &&
        suggestOnly("A short unmodifiable list then no longer throws."),
      unlessPlainCollection(file, subject, "sort", "set"),
      !isProven && suggestOnly(`This assumes that \`${quote(subject.text)}\` is a \`List\`.`),
    ],
  };
}

/** Sorting a list makes its iterators throw, and reversing it does not. */
function isBeingWalked(file: JavaFile, { kind, call, subject }: Sort): boolean {
  return (
    kind === "list" &&
    [...ancestorsOf(file, call.node)].some((outer) => {
      const loop = file.statementOf(outer);
      return loop.kind === "for-each" && file.same(loop.source, subject);
    })
  );
}

function hasView(file: JavaFile, { kind, subject }: Sort): boolean {
  const isKeptView = (read: JavaNode): boolean => {
    const view = callOn(file, read);
    return !!view && file.library.is(view, "shares") && !!file.variableInitializedBy(view.node);
  };
  return (
    kind === "list" && !!variableOf(file, subject)?.reads.some((read) => precedes(read, subject) && isKeptView(read))
  );
}
