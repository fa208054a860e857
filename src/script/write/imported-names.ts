import { type ImportedName, removeStatement } from "#rewrite";
import type { ScriptFile } from "#script/syntax";
import { topLevelsOf } from "./svelte.ts";

/** The imported names that can go without a trace. A module's last value cannot, since loading it may have effects. */
export function importedNamesOf(file: ScriptFile): ImportedName[] {
  const { text } = file;
  return topLevelsOf(file).flatMap((statement) => {
    if (statement.type !== "ImportDeclaration") return [];
    const named = statement.specifiers.filter(({ type }) => type === "ImportSpecifier");
    return named.flatMap(({ local: { name }, range }, index): ImportedName[] => {
      // Svelte reads a store as `$name`.
      if (text.includes(`$${name}`)) return [];
      const [before, after] = [named[index - 1], named[index + 1]];
      if (after) return [{ name, place: { range: [range[0], after.range[0]] } }];
      if (before) return [{ name, place: { range: [before.range[1], range[1]] } }];
      return statement.importKind === "type" ? [{ name, place: removeStatement(text, statement) }] : [];
    });
  });
}
