/** A set that is built only to ask whether one collection holds all of another, or any. */

import { statementOpenedBy } from "#analysis/flow";
import { holdsForAll, holdsForAny, isEmptinessTest, questionAt, type SizeTest } from "#analysis/lists";
import { callOn, fromName, placeOf, variableOf } from "#analysis/syntax";
import { argumentsOf, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, isSubtype, typeOf } from "#java/types";
import { className, stepsOf } from "#java/write";
import { call, type Code, type Edit, not, removeBetween, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

/** `Set<T> rest = new HashSet<>(a); rest.removeAll(b); return rest.isEmpty();`, and the same with `retainAll`. */
export function emptiedCopy(file: JavaFile, change: JavaCall): Finding<MessageId> | undefined {
  const { kind, initializer, statement, reads = [], writes = [] } = variableOf(file, change.receiver) ?? {};
  const [[other], [, read, ...further]] = [change.args, reads];
  const [copied, ...more] = initializer?.type === "object_creation_expression" ? argumentsOf(initializer) : [];
  if (kind !== "local" || !statement || !copied || !other || !read || more.length + further.length + writes.length > 0)
    return undefined;
  const isPlainCopy = /^java\.util\.(?:ArrayList|LinkedList|(?:Linked)?HashSet)$/.test(
    typeOf(file, initializer!)?.name ?? "",
  );
  const test = questionAt(file, read);
  if (!isPlainCopy || !test || !isEmptinessTest(test) || !isSubtype(file, typeOf(file, copied), "java.util.Collection"))
    return undefined;
  const { siblings = [], index = 0 } = placeOf(file, statement) ?? {};
  const [changing, asking] = siblings.slice(index + 1);
  if (changing !== change.node.parent || !asking) return undefined;
  const { printer } = stepsOf(file);
  const isEmpty =
    change.name === "removeAll"
      ? call(printer.code(other), "containsAll", printer.code(copied))
      : call(className(file, "java.util.Collections"), "disjoint", printer.code(copied), printer.code(other));
  const isNext = statementOpenedBy(file, test.node) === asking && statement.fields("declarator").length === 1;
  const removal = removeBetween(statement.range[0], asking.range[0]);
  return findingOf(file, change, test, isEmpty, !holdsForAny(test), isNext ? [removal] : undefined);
}

/** Guava's `Sets.difference(a, b).size() == 0` and `Sets.intersection(a, b).size() == a.size()`, which walk the whole view. */
export function countedView(file: JavaFile, view: JavaCall): Finding<MessageId> | undefined {
  const test = callOn(file, view.node)?.name === "size" ? questionAt(file, view.node) : undefined;
  if (test?.kind !== "size" || view.args.length !== 2 || !isStaticCall(file, view, "com.google.common.collect.Sets"))
    return undefined;
  const { printer } = stepsOf(file);
  for (const [part, whole] of view.name === "difference" ? [view.args] : [view.args, view.args.toReversed()]) {
    const isSubset =
      view.name === "difference"
        ? isEmptinessTest(test)
          ? !holdsForAny(test)
          : undefined
        : holdsForAll(file, test, part!);
    if (isSubset !== undefined)
      return findingOf(file, view, test, call(printer.code(whole!), "containsAll", printer.code(part!)), isSubset, []);
  }
  return undefined;
}

function findingOf(
  file: JavaFile,
  at: JavaCall,
  test: SizeTest<JavaNode>,
  code: Code,
  holds: boolean,
  removals: Edit[] | undefined,
): Finding<MessageId> {
  const method = at.name === "retainAll" ? "Collections.disjoint()" : "containsAll()";
  const caveats = [suggestOnly("This assumes that both collections tell elements apart alike.")];
  const edits = removals && [...removals, stepsOf(file).put(test.node, holds ? code : not(code))];
  return {
    at: fromName(at),
    messageId: "subset",
    data: { call: method },
    rewrites: [edits && { label: `Use \`${method}\`.`, edits, caveats }],
  };
}
