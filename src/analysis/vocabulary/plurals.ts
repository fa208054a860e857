const IRREGULAR_PLURALS = new Map([
  ["children", "child"],
  ["people", "person"],
  ["indices", "index"],
  ["vertices", "vertex"],
  ["matrices", "matrix"],
  ["leaves", "leaf"],
  ["caches", "cache"],
  ["cookies", "cookie"],
  ["movies", "movie"],
]);

/** A name for one element of a list with this name: `entry` for `entries`, `user` for `userList`. */
export function singularOf(name: string): string | undefined {
  const plain = name.replace(/^[#_$]+/, "").replace(/^get(\p{Lu})/u, (_, first: string) => first.toLowerCase());
  const [, head = "", last = ""] = /^(\p{Ll}[\p{L}\d]*?)??(\p{Lu}?\p{Ll}+)$/u.exec(plain) ?? [];
  if (/^(?:List|Array|Set)$/.test(last)) return head ? (singularOf(head) ?? head) : undefined;
  const irregular = IRREGULAR_PLURALS.get(last.toLowerCase());
  if (irregular) return head + last.charAt(0) + irregular.slice(1);
  if (!/[^su]s$/.test(last) || /^(?:this|alias|canvas|atlas|series|axis|basis)$/i.test(last)) return undefined;
  return head + last.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|sh|ch|.x|tus|ias)es$|(?<!s)s$/, "");
}

/** Names for one element of the list that this code gives, best first. */
export function elementNamesFor(code: string): string[] {
  const last = /([\p{L}\d_$#]+)(?:\(\))?$/u.exec(code)?.[1];
  const singular = last === undefined ? undefined : singularOf(last);
  return [...(singular ? [singular] : []), "item", "element", "value"];
}
