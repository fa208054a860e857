import { fromName } from "#analysis/syntax";
import type { JavaCall, JavaFile } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import { replace, suggestOnly } from "#rewrite";
import type { Found } from "../predicate.ts";

/** `map(x -> x.status == FAILED).count()` counts the answers, whatever they are. */
export function* countedAnswers(file: JavaFile, count: JavaCall): Generator<Found> {
  const map = count.receiver && file.callOf(count.receiver);
  const answer = map?.name === "map" && map.args[0] && file.callbackOf(map.args[0])?.result;
  if (!answer || typeOf(file, answer)?.name !== "boolean" || !streamKindOf(file, map.node)) return;
  if (file.effectsOf(answer).length > 0) return;
  const edits = [replace({ range: map.nameRange }, "filter")];
  const caveats = [suggestOnly("Only the elements that pass are then counted.")];
  yield { at: fromName(map), messageId: "countedAnswers", rewrites: [{ label: "Use `filter()`.", edits, caveats }] };
}
