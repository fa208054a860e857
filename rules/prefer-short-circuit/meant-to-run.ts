import { handsOnCollector, isNamedForEffect, isRunForEffect } from "#analysis/flow";
import type { Effect, Located, Reader } from "#analysis/syntax";

/** Whether the callbacks are there for their effects, so that none of their calls may be skipped. */
export function isMeantToRun<N extends Located>(
  reader: Reader<N>,
  effects: readonly Effect<N>[],
  callbacks: readonly N[],
): boolean {
  if (effects.length === 0) return false;
  if (isRunForEffect(effects) || isNamedForEffect(reader, effects)) return true;
  return callbacks.some((callback) => handsOnCollector(reader, callback));
}
