import type { Located, Reader } from "#analysis/syntax";
import { singularOf, wordsOf } from "#analysis/vocabulary";
import type { NestedScan } from "./nesting.ts";

export type IndexContents = "keys" | "elements" | "positions";

const LONGEST_NAME = 22;

/** `userSet`, `userIds`, `usersById` or `userPositions`, for what the index holds. */
export function indexNamesOf<N extends Located>(
  reader: Reader<N>,
  { base, list, comparison }: NestedScan<N>,
  holds: IndexContents,
): [string, string] {
  const last = /([\w$]+)(?:\(\))?$/.exec(reader.textOf(reader.unwrap(base)))?.[1] ?? "items";
  const plural = last.replace(/^_+(?=\w)/, "").replace(/^get([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const singular = singularOf(plural) ?? plural;
  const mapper = reader.callOf(list)?.name === "map" ? reader.callOf(list)?.args[0] : undefined;
  const keyNode = (mapper && reader.callbackOf(mapper)?.result) ?? comparison?.key;
  const view = keyNode && reader.expressionOf(keyNode);
  const key = view?.kind === "member" ? wordsOf(view.name).map(capitalized).join("") : undefined;

  const name = nameFor(holds, { plural, singular, key: key && /^[\w$]+$/.test(key) ? key : undefined });
  const other = holds === "keys" && name.endsWith("s") ? `${name.slice(0, -1)}Set` : `${name}Lookup`;
  const spelled = (text: string): string => (/^[a-z\d]+(?:_[a-z\d]+)+$/.test(plural) ? wordsOf(text).join("_") : text);
  return [spelled(name), spelled(other)];
}

function nameFor(
  holds: IndexContents,
  { plural, singular, key }: { plural: string; singular: string; key: string | undefined },
): string {
  if (holds === "positions") return `${singular}Positions`;
  if (holds === "elements") {
    const suffix = `By${key ?? "Key"}`;
    return (
      ((plural + suffix).length > LONGEST_NAME ? (wordsOf(plural).findLast(singularOf) ?? plural) : plural) + suffix
    );
  }
  if (key && !/[sxy]$/.test(key)) return `${singular}${key}s`;
  const stem = singular + (key ?? "");
  return stem.endsWith("Set") ? `${stem}Index` : `${stem}Set`;
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
