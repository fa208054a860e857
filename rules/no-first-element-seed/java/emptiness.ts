import type { Variable } from "#analysis/syntax";
import { argumentsFor, emptinessAt } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { type EmptinessLanguage, mayBeEmpty } from "../emptiness.ts";

export function emptinessLanguageOf(file: JavaFile): EmptinessLanguage<JavaNode> {
  return {
    reader: file,
    emptinessAt: (list, at) => emptinessAt(file, list, at),
    // An object's array mostly has one slot for each of something, such as the bands of an image.
    variesInLength: (list) => typeOf(file, list)?.name !== "[]",
    argumentsFor: (parameter) => argumentsFor(file, parameter),
  };
}

/** Several samples read better by their names than written out, so only an empty list is a reason to move them. */
export function isWorthInlining(file: JavaFile, list: JavaNode, samples: readonly Variable<JavaNode>[]): boolean {
  const readFromList = samples.filter(({ initializer }) => initializer?.text.includes(list.text));
  return readFromList.length <= 1 || mayBeEmpty(emptinessLanguageOf(file), list);
}
