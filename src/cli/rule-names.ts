import streamwise from "../index.ts";

const PREFIX = "streamwise/";

export const RULE_IDS: readonly string[] = Object.keys(streamwise.rules!).map((name) => PREFIX + name);

export function nameOf(ruleId: string): string {
  return ruleId.startsWith(PREFIX) ? ruleId.slice(PREFIX.length) : ruleId;
}

/** The id of a rule that the user has named, with or without its prefix. */
export function idOf(typed: string): string {
  const name = nameOf(typed);
  if (RULE_IDS.includes(PREFIX + name)) return PREFIX + name;
  const alike = RULE_IDS.map(nameOf).filter((known) => known.includes(name) || name.includes(known));
  const hint = alike.length === 1 ? `Did you mean ${alike[0]}?` : "`streamwise explain` lists the rules.";
  throw new Error(`There is no rule "${typed}". ${hint}`);
}

export function docsOf(ruleId: string): { readonly description: string; readonly url: string } {
  return streamwise.rules![nameOf(ruleId)]!.meta!.docs as { description: string; url: string };
}
