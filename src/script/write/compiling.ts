/** What a rewrite does to the code around it, which TypeScript may then refuse. */

import { contains, type Located, precedes, subtreeOf } from "#analysis/syntax";
import { type Caveats, type Edit, reportOnly, type Rewrite } from "#rewrite";
import { classesOf, isWritten, type Node, type ScriptFile } from "#script/syntax";
import { areApart, typeOf, typesAskedOf } from "#script/types";
import { importedNamesOf } from "./imported-names.ts";

const NAMES = /#?[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

export function keptCompiling(file: ScriptFile, rewrite: Rewrite): Rewrite {
  if (!file.isTypeScript) return rewrite;
  const { edits, caveats } = rewrite;
  return { ...rewrite, caveats: [...caveats, ...caveatsOfLastUses(file, edits), ...caveatsOfWrites(file, edits)] };
}

function isEdited(edits: readonly Edit[], place: Located): boolean {
  return edits.some((edit) => contains(edit, place));
}

function caveatsOfLastUses(file: ScriptFile, edits: readonly Edit[]): Caveats {
  if (!file.checks("noUnusedLocals") && !file.checks("noUnusedParameters")) return [];
  const written = new Set(edits.flatMap(({ text }) => text.match(NAMES) ?? []));
  return edits.flatMap((edit) =>
    [...file.textOf(edit).matchAll(NAMES)].map(({ 0: name, index }) => {
      const use = written.has(name) ? null : file.nodeAt(edit.range[0] + index);
      const isLast =
        !!use && (file.scopes.isName(use) ? leavesVariable(file, use, edits) : leavesMember(file, use, edits));
      return isLast && reportOnly(`\`${name}\` would be left unused, which the tsconfig forbids.`);
    }),
  );
}

function leavesVariable(file: ScriptFile, use: Node, edits: readonly Edit[]): boolean {
  const variable = file.scopes.variableOf(use);
  const [definition] = (variable && file.scopes.bindingOf(variable)?.defs) ?? [];
  if (!variable || !definition || isEdited(edits, definition.name)) return false;
  const { kind, name, reads, declarator } = variable;
  if (!reads.includes(use) || !reads.every((read) => isEdited(edits, read))) return false;
  if (kind === "parameter") return file.checks("noUnusedParameters") && !name.startsWith("_");
  if (!file.checks("noUnusedLocals")) return false;
  if (definition.type === "ImportBinding") return !importedNamesOf(file).some((each) => each.name === name);
  return (
    kind === "local" && definition.type !== "CatchClause" && declarator.parent?.type !== "ExportDefaultDeclaration"
  );
}

/** A private member, also one that a constructor's parameter declares. */
function leavesMember(file: ScriptFile, use: Node, edits: readonly Edit[]): boolean {
  if (use.parent?.type !== "MemberExpression" || !file.checks("noUnusedLocals")) return false;
  const name = file.textOf(use);
  return classesOf(file).some((owner) => {
    const parts = contains(owner, use)
      ? [...subtreeOf(file, owner)].filter((part) => "name" in part && file.textOf(part).match(NAMES)?.[0] === name)
      : [];
    const isPrivate =
      name.startsWith("#") || parts.some(({ parent }) => Reflect.get(parent ?? {}, "accessibility") === "private");
    const isStillRead = (part: Node): boolean =>
      !isEdited(edits, part) &&
      (part.parent?.type === "MemberExpression"
        ? !isWritten(part.parent)
        : part.parent?.parent?.type === "ObjectPattern");
    return parts.length > 0 && isPrivate && !parts.some(isStillRead);
  });
}

/** TypeScript does not see what a `forEach` callback assigns, so later code may lean on the variable's first value. */
function caveatsOfWrites(file: ScriptFile, edits: readonly Edit[]): Caveats {
  if (edits.some(({ text }) => text.includes("forEach"))) return [];
  const removed = file.calls("forEach").filter(({ nameRange }) => isEdited(edits, { range: nameRange }));
  return removed.flatMap(({ node }) =>
    [...subtreeOf(file, node)].map((target) => {
      const variable = isWritten(target) ? file.scopes.variableOf(target) : undefined;
      const isMisread = (read: Node): boolean =>
        precedes(node, read) &&
        typesAskedOf(file, read).some(
          (asked) => areApart(asked, typeOf(file, read, "syntax")) || /^(?:true|false)$/.test(asked.written ?? ""),
        );
      return (
        !!variable?.reads.some(isMisread) &&
        reportOnly(`Later code does not fit the true type of \`${variable.name}\`.`)
      );
    }),
  );
}
