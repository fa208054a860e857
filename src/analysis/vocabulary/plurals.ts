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

/** `userWithRoles` for `usersWithRoles`. None for `whiteList`, whose first word says what the list is for. */
export function nameOfOneIn(list: string): string | undefined {
  const [, noun = "", qualifier = ""] = /^(.+?s)((?:With|Without|By|For|Of|In|To|From)\p{Lu}.*)$/u.exec(list) ?? [];
  const qualified = singularOf(noun);
  if (qualified) return qualified + qualifier;
  const singular = singularOf(list);
  const isPurpose = /(?:white|black|allow|deny|ignore|exclude|include|skip|sorted|filtered)List$/i.test(list);
  return isPurpose ? undefined : singular;
}

/** Names for one element of the list that this code gives, best first. */
export function elementNamesFor(code: string): string[] {
  const last = /([\p{L}\d_$#]+)(?:\(\))?$/u.exec(code)?.[1];
  const singular = last === undefined ? undefined : nameOfOneIn(last);
  return [...(singular ? [singular] : []), "item", "element", "value"];
}
