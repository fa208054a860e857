import type { JavaNode } from "#java/syntax";
import type { JavaEffect } from "./effects.ts";

/** A call, or the call that a method reference stands for, whose arguments are not in sight. */
export interface Site {
  readonly node: JavaNode;
  /** The object that it is called on. For `Type::method` the reference itself stands in. */
  readonly receiver: JavaNode | undefined;
  readonly name: string;
  readonly args: readonly JavaNode[];
  readonly argumentCount: number;
}

/** Without this, the effects of a method that calls another twice would double at each level. */
export function distinct(effects: readonly JavaEffect[]): JavaEffect[] {
  const subjectOf = (effect: JavaEffect): unknown =>
    effect.kind === "mutation"
      ? effect.target
      : (effect.kind === "write" && effect.variable) || `${effect.kind} ${"isExternal" in effect}`;
  return [...new Map(effects.map((effect) => [subjectOf(effect), effect])).values()];
}
