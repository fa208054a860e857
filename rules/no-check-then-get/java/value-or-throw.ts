/** Code that throws where an optional is empty. */

import { statementOpenedBy } from "#analysis/flow";
import { callOn, fromName, placeOf, span } from "#analysis/syntax";
import { type JavaFile, type JavaNode, onlyStatementOf } from "#java/syntax";
import { printerOf, stepsOf } from "#java/write";
import { type Edit, madeOf, reindent, removeStatement, replace, write } from "#rewrite";
import {
  caveatsOfReadingOnce,
  compiles,
  getsIn,
  nameOfGet,
  type PresenceCheck,
  type Replacement,
} from "./presence-check.ts";

export function valueOrThrow(file: JavaFile, check: PresenceCheck): Replacement | undefined {
  if (placeOf(file, check.fork)?.statement !== check.fork) return undefined;
  return check.present ? usesOrThrows(file, check) : throwsThenUses(file, check);
}

/** `if (!o.isPresent()) throw new X(); return o.get();` */
function throwsThenUses(file: JavaFile, check: PresenceCheck): Replacement | undefined {
  const place = placeOf(file, check.fork);
  const [next, ...later] = place?.siblings.slice(place.index + 1) ?? [];
  // A later use may lean on the check.
  if (!next || later.some(({ text }) => text.includes(check.optional.text))) return undefined;
  return throwingAtGet(file, check, next, check.absent, (edit) => [removeStatement(file.text, check.fork), edit]);
}

/** `if (o.isPresent()) return o.get(); throw new X();`, with or without `else`. */
function usesOrThrows(file: JavaFile, check: PresenceCheck): Replacement | undefined {
  const { fork, present, absent } = check;
  const use = onlyStatementOf(present);
  const place = placeOf(file, fork);
  const next = !absent && use?.type === "return_statement" ? place?.siblings[place.index + 1] : undefined;
  if (!use || use.text.includes("\n") || !/^(?:return|expression)_statement$/.test(use.type)) return undefined;
  return throwingAtGet(file, check, use, absent ?? next, (edit) => [
    replace(span(fork, next ?? fork), printerOf(file).whole(use, [edit])),
  ]);
}

/** `editsWith` gives all the edits, from the one that turns the `get()` of `use` into `orElseThrow()`. */
function throwingAtGet(
  file: JavaFile,
  check: PresenceCheck,
  use: JavaNode,
  failure: JavaNode | undefined,
  editsWith: (edit: Edit) => Edit[],
): Replacement | undefined {
  const only = onlyStatementOf(failure);
  const exception = only?.type === "throw_statement" ? only.children[0] : undefined;
  if (exception?.type !== "object_creation_expression") return undefined;
  const [get, ...others] = getsIn(file, check, use);
  if (!get || others.length > 0 || !comesFirst(file, get, use)) return undefined;
  // The new variable would hide a field that the exception reads.
  if (file.hasWord(file.variableInitializedBy(get)?.name ?? "_", exception.range)) return undefined;
  const steps = stepsOf(file);
  const thrown = steps.printer.code(exception);
  const supplier = steps.callback(
    [],
    madeOf([thrown], reindent(file.text, thrown.text, exception.range[0], check.fork.range[0])),
    check.fork,
  );
  if (!compiles(supplier)) return undefined;
  return {
    remedy: "orElseThrow()",
    get: nameOfGet(file, [get]),
    edits: editsWith(replace(fromName(file.callOf(get)!), write`orElseThrow(${supplier})`)),
    caveats: caveatsOfReadingOnce(file, check, use),
  };
}

/** The `get()` runs before all else, and stands where a longer call still reads well. */
function comesFirst(file: JavaFile, get: JavaNode, use: JavaNode): boolean {
  if (use.type !== "return_statement") {
    const isAssigned = /^(?:variable_declarator|assignment_expression)$/.test(get.parent!.type);
    return isAssigned && statementOpenedBy(file, get) === use;
  }
  return use.children[0]?.range[0] === get.range[0] && (get.parent === use || !!callOn(file, get));
}
