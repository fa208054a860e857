import { callOn } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";

/** The later stages of a stream, and its terminal. */
export function stepsAfter(file: JavaFile, stage: JavaNode): JavaCall[] {
  const steps: JavaCall[] = [];
  for (let last = stage; ;) {
    const step = callOn(file, last);
    if (!step || !streamKindOf(file, last)) return steps;
    steps.push(step);
    last = step.node;
  }
}

export function arePure(file: JavaFile, steps: readonly JavaCall[]): boolean {
  return steps.every(({ args }) =>
    args.every((arg) => isPrimitive(typeOf(file, arg)) || callEffectsOf(file, arg).length === 0),
  );
}
