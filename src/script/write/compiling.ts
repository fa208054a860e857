/** What a rewrite does to the code around it, which TypeScript may then refuse. */

import { factsAt } from "#analysis/flow";
import { contains, type Located, lyingIn, precedes, subtreeOf, type Variable } from "#analysis/syntax";
import { type Caveat, type Caveats, type Edit, reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import { classesOf, isFunction, isTested, isWritten, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { annotationOf, isEvolving, typeOf } from "#script/types";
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
    [...subtreeOf(file, node)].flatMap((target) => {
      const variable = isWritten(target) ? file.scopes.variableOf(target) : undefined;
      if (!variable || !startsNarrowed(file, variable)) return [];
      return variable.reads
        .filter((read) => precedes(node, read) && file.functionOf(read) === file.functionOf(variable.declarator))
        .map((read) => unlessTakesTrueType(file, variable, read));
    }),
  );
}

/** `let found = false`, `let match: User | null = null`, `let match;` */
function startsNarrowed(file: ScriptFile, { kind, declarator, initializer }: Variable<Node>): boolean {
  if (kind !== "local" || isEvolving(declarator, initializer)) return kind === "local";
  if (initializer && file.expressionOf(initializer).kind !== "constant") return false;
  const annotation = annotationOf(declarator);
  return annotation
    ? !/^(?:any|unknown|number|string)$/.test(file.textOf(annotation))
    : !!initializer && typeOf(file, initializer).kind === "boolean";
}

/** A test takes any type, and so does what follows one. A plain flag may also be returned. */
function unlessTakesTrueType(
  file: ScriptFile,
  { name, reads, declarator }: Variable<Node>,
  read: Node,
): Caveat | false {
  let use = withWrappers(read);
  while (use.parent && /^(?:Logical|Unary)Expression$/.test(use.parent.type)) use = withWrappers(use.parent);
  const isAsked = isTested(use) || /^(?:BinaryExpression|TemplateLiteral)$/.test(use.parent?.type ?? "");
  if (isAsked || factsAt(file, read).some(({ test }) => lyingIn(reads, test).length > 0)) return false;

  const isFlag = typeOf(file, read, "syntax").kind === "boolean" && !hasBooleanLiteralType(file);
  const isReturned = use.parent?.type === "ReturnStatement";
  const [own, owner] = [annotationOf(declarator), file.functionOf(read)];
  const result = owner && isFunction(owner) ? owner.returnType?.typeAnnotation : undefined;
  const fits = !!result && ["unknown", "any", own && file.textOf(own)].includes(file.textOf(result));
  if (isReturned && (isFlag || fits)) return false;
  return isFlag || (isReturned && !result)
    ? suggestOnly(`This assumes that later code fits the true type of \`${name}\`.`)
    : reportOnly(`Later code may not fit the true type of \`${name}\`.`);
}

function hasBooleanLiteralType(file: ScriptFile): boolean {
  return [...subtreeOf(file, file.sourceCode.ast)].some(
    (node) => node.type === "TSLiteralType" && /^(?:true|false)$/.test(file.textOf(node)),
  );
}
