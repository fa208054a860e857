import { knownAt } from "./facts.ts";
import { callOn } from "./pipeline.ts";
import { isSamePredicate } from "./predicates/fingerprint.ts";
import { originOf, subtreeOf, variableOf } from "./tree.ts";
import type { Call, Located, Reader } from "./view.ts";

/** Whether a test before the place has searched the list, with one of these predicates or for a value. */
export function isSearchedBefore<N extends Located>(
  reader: Reader<N>,
  list: N,
  predicates: readonly N[],
  at: N,
): boolean {
  const isSameSearch = (call: Call<N>, holds: boolean): boolean => {
    const [argument] = call.args;
    if (!argument || !SEARCHES.test(call.name)) return false;
    if (holds ? call.name === "noneMatch" : /^(?:some|anyMatch|includes|contains)$/.test(call.name)) return false;
    if (/^(?:includes|contains|indexOf|lastIndexOf)$/.test(call.name)) return true;
    return predicates.some((predicate) => isSamePredicate(reader, predicate, argument));
  };
  return knownAt(reader, at).some(({ test, holds }) =>
    mentionsOf(reader, test, list)
      .filter((mention) => mention !== list)
      .some((mention) =>
        [...callsFrom(reader, mention)].some((call) =>
          isSameSearch(call, call.node === test ? holds : call.name !== "noneMatch"),
        ),
      ),
  );
}

const SEARCHES = /^(?:some|filter|find\w*|(?:any|none)Match|includes|contains|indexOf|lastIndexOf)$/;

/** The places where a test reads the list, itself or through the constants that it reads. */
function mentionsOf<N extends Located>(reader: Reader<N>, test: N, list: N): N[] {
  const text = reader.textOf(list);
  const origins = [...subtreeOf(reader, test)].flatMap((part) =>
    variableOf(reader, part) ? [originOf(reader, part)] : [],
  );
  return [test, ...origins]
    .filter((root) => reader.textOf(root).includes(text))
    .flatMap((root) =>
      [...subtreeOf(reader, root)].filter((part) => reader.textOf(part) === text && reader.same(part, list)),
    );
}

function* callsFrom<N extends Located>(reader: Reader<N>, start: N): Generator<Call<N>> {
  for (let call = callOn(reader, start); call; call = callOn(reader, call.node)) yield call;
}
