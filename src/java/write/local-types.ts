/** Whether a variable's declared type may go: where its value is written out, or becomes a lambda's parameter. */

import { factsAt } from "#analysis/flow";
import { precedes, type Variable } from "#analysis/syntax";
import {
  isInferredType,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  type JavaVariable,
} from "#java/syntax";
import { isAccessible, isUnboxedAt, needsTarget, takesAlike, typeOf, typeOfVariable } from "#java/types";
import { type Caveat, reportOnly, suggestOnly } from "#rewrite";

/** Why a read of a variable would mean something else if it had the type `actual`, which may be unknown. */
export function caveatOfRetyping(
  file: JavaFile,
  variable: Variable<JavaNode>,
  read: JavaNode,
  actual: JavaType | undefined,
): Caveat | false {
  const declared = typeOfVariable(file, variable);
  if (!declared) return false;
  const [first] = variable.reads;
  // The declaration threw on a null, so the first read must, whatever the tests before it say.
  const dropsUnboxing =
    isPrimitive(declared) &&
    !isPrimitive(actual) &&
    read === first &&
    (!isUnboxedAt(file, read) || factsAt(file, read).some(({ test }) => precedes(variable.declarator, test)));
  if (!dropsUnboxing && isAccessible(file, actual, read) && takesAlike(file, read, declared, actual)) return false;
  return actual
    ? reportOnly(`\`${variable.name}\` would have another type.`)
    : suggestOnly(`This assumes that the value of \`${variable.name}\` has its declared type.`);
}

export function caveatOfInlining(file: JavaFile, local: Variable<JavaNode>, read: JavaNode): Caveat | false {
  const { initializer, declaration } = local as JavaVariable;
  if (!initializer || isInferredType(file, declaration.field("type"))) return false;
  return needsTarget(file, initializer, typeOfVariable(file, local))
    ? reportOnly(`The value of \`${local.name}\` needs its declared type.`)
    : caveatOfRetyping(file, local, read, typeOf(file, initializer));
}
