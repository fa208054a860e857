import { type Call, callOn } from "#analysis/syntax";
import { callEffectsOf } from "#script/effects";
import { endReadOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { mayReadBeyond } from "#script/types";
import { isMeantToRun } from "../meant-to-run.ts";
import { callbackGivenTo } from "./array-steps.ts";

/** `filter(p).map(f)[0]`, which maps every match to keep the first. */
export function isMappedForFirst(file: ScriptFile, filter: Call<Node>): boolean {
  const map = callOn(file, filter.node);
  if (map?.name !== "map" || endReadOf(file, map.node)?.end !== "first" || !file.mayCall("find")) return false;
  const callbacks = [filter, map].map((step) => callbackGivenTo(file, step));
  return callbacks.every(
    (callback) =>
      callback && !mayReadBeyond(file, callback, 1) && !isMeantToRun(file, callEffectsOf(file, callback), [callback]),
  );
}
