import { type ImportedName, removeStatement } from "#rewrite";
import type { ScriptFile } from "#script/syntax";

/** The imported names that can go without a trace. A module's last value cannot, since loading it may have effects. */
export function importedNamesOf({ sourceCode, text }: ScriptFile): ImportedName[] {
  return sourceCode.ast.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration") return [];
    const named = statement.specifiers.filter(({ type }) => type === "ImportSpecifier");
    return named.flatMap(({ local: { name }, range }, index): ImportedName[] => {
      const [before, after] = [named[index - 1], named[index + 1]];
      if (after) return [{ name, place: { range: [range[0], after.range[0]] } }];
      if (before) return [{ name, place: { range: [before.range[1], range[1]] } }];
      return statement.importKind === "type" ? [{ name, place: removeStatement(text, statement) }] : [];
    });
  });
}
