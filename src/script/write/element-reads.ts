import { holdsForAny } from "#analysis/lists";
import type { Variable } from "#analysis/syntax";
import {
  binary,
  type Caveat,
  type Caveats,
  claimOfName,
  type Code,
  type Edit,
  primary,
  removeStatement,
  replace,
  reportOnly,
  suggestOnly,
  write,
} from "#rewrite";
import type { EndRead } from "#script/idioms";
import { type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { annotationOf, isPrimitive, restatesList, typeOf } from "#script/types";
import { codeOf } from "./printing.ts";
import { replaceExpression } from "./steps.ts";

/**
 * Puts the element in the place of each read. A variable that held the list holds the element under one of the names.
 * `adapt` may change the element for the read where it goes.
 */
export function readingElement(
  file: ScriptFile,
  { holder, asked, list }: EndRead,
  element: Code,
  names: [string, ...string[]],
  adapt: (code: Code, read: Node) => Code = (code) => code,
): { edits: Edit[]; caveats: Caveats } {
  const [read, another] = asked.filter(({ kind }) => kind === "element").map(({ node }) => node);
  const alias =
    holder && read && !another && adapt(element, read) === element ? aliasAt(file, holder, read) : undefined;
  const name = alias?.name ?? (holder && freshNameFor(file, holder, names));
  const value = name ? primary(name) : element;
  const edits = asked.flatMap((question) =>
    question.kind === "element"
      ? alias?.statement
        ? removeStatement(file.text, alias.statement)
        : replaceRead(file, question.node, adapt(value, question.node))
      : replaceExpression(file, question.node, binary(value, holdsForAny(question) ? "!==" : "===", UNDEFINED)),
  );
  if (!holder || !name) return { edits, caveats: [] };
  return {
    edits: [...redeclaring(file, holder, name, list, element), ...edits],
    caveats: [unlessInferred(holder), unlessRestated(file, holder)],
  };
}

/** The constant in `const first = matches[0];`, if the match can take its name where the list was declared. */
function aliasAt(file: ScriptFile, holder: Variable<Node>, read: Node): Variable<Node> | undefined {
  const alias = file.variableInitializedBy(read);
  const [statement, block] = [alias?.statement, holder.statement?.parent];
  const isLoneConstant = (node: Node | undefined): boolean =>
    node?.type === "VariableDeclaration" &&
    node.kind === "const" &&
    node.declarations.length === 1 &&
    node.parent.type === "BlockStatement";
  if (!alias || !statement || !block || !isLoneConstant(statement) || !isLoneConstant(holder.statement))
    return undefined;
  const isPlain = alias.initializer === read && file.textOf(patternOf(alias)) === alias.name;
  const mentions = file
    .textOf(file.functionOf(block) ?? block)
    .split(/[^\w$]+/)
    .filter((word) => word === alias.name);
  return isPlain && alias.reads.length > 0 && mentions.length === alias.reads.length + 1 ? alias : undefined;
}

const UNDEFINED = primary("undefined");

export function replaceRead(file: ScriptFile, read: Node, element: Code): Edit[] {
  if (read.type !== "ArrayPattern") return [replaceExpression(file, read, element)];
  const { init } = read.parent as { init: Node };
  const only = read.elements[0] ?? read;
  if (only.type !== "AssignmentPattern")
    return [replace(read, file.textOf(only)), replaceExpression(file, init, element)];
  // A default stands in for `undefined` alone, where `??` would replace `null` too.
  const type = typeOf(file, init).element();
  if (file.target < 2020 || !isPrimitive(type) || type.mayBeNull || file.hasImplicitNull) {
    return [replaceExpression(file, init, write`[${element}]`)];
  }
  const value = binary(element, "??", codeOf(file, only.right));
  return [replace(read, file.textOf(only.left)), replaceExpression(file, init, value)];
}

/** A name that is free in all of the variable's block. */
export function freshNameFor(file: ScriptFile, holder: Variable<Node>, names: [string, ...string[]]): string {
  return file.scopes.freshName(holder.statement?.parent ?? holder.declarator, ...names);
}

export function redeclaring(file: ScriptFile, holder: Variable<Node>, name: string, old: Node, value: Code): Edit[] {
  return [claimOfName(file, old), replace(patternOf(holder), name), replaceExpression(file, withWrappers(old), value)];
}

export function unlessInferred(holder: Variable<Node>): Caveat | false {
  const isAnnotated = !!Reflect.get(patternOf(holder), "typeAnnotation");
  return isAnnotated && suggestOnly(`The type annotation of \`${holder.name}\` is dropped.`);
}

/** Code that takes elements from the variable may need the type that it declares for them. */
export function unlessRestated(file: ScriptFile, { name, declarator, initializer }: Variable<Node>): Caveat | false {
  const annotation = annotationOf(declarator);
  const isKept = !annotation || (!!initializer && restatesList(file, annotation, initializer));
  return !isKept && reportOnly(`The elements of \`${name}\` would lose their declared type.`);
}

function patternOf({ declarator }: Variable<Node>): Node {
  return declarator.type === "VariableDeclarator" ? declarator.id : declarator;
}
