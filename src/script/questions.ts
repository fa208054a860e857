/** The ways in which a script asks about a list, and the edits that give it one element in the list's place. */

import { callOn } from "../analysis/pipeline.ts";
import { comparisonOf, endAskedFor, holdsForAny, type Question, type Questions } from "../analysis/questions.ts";
import { questionsOfList, type SizeTest, sizeTakenOf, underNots } from "../analysis/questions.ts";
import { isConstant } from "../analysis/tree.ts";
import { type Caveat, type Caveats, suggestOnly } from "../analysis/verdict.ts";
import type { Call, Variable } from "../analysis/view.ts";
import { binary, type Code, primary } from "../rewrite/code.ts";
import { type Edit, replace } from "../rewrite/edit.ts";
import { claimOfName } from "../rewrite/name-claim.ts";
import type { ScriptFile } from "./file.ts";
import { isTested, isWritten, type Node, withWrappers } from "./node.ts";
import { codeOf, replaceExpression } from "./printing.ts";
import { isPrimitive } from "./types/model.ts";
import { typeOf } from "./types/type-of.ts";

/** A list that is read at one end only. */
export interface EndRead extends Questions<Node> {
  readonly end: "first" | "last";
  /** The list, with the calls that only bring that end within reach. */
  readonly list: Node;
}

export function questionsOf(file: ScriptFile, list: Node): Questions<Node> | undefined {
  // Where an optional chain ends, the list may be missing, and asking it anything throws.
  if (list.parent?.type === "ChainExpression") return undefined;
  const questions = questionsOfList(file, list, (use) => {
    const size = sizeTakenOf(file, use);
    return size ? sizeTestAt(file, size) : destructuringOf(use);
  });
  const writes = ({ node }: Question<Node>): boolean => node.type !== "ArrayPattern" && isWritten(node);
  return questions?.asked.some(writes) ? undefined : questions;
}

/** A comparison of a size, or a test of its truth. */
export function sizeTestAt(file: ScriptFile, size: Node): SizeTest<Node> | undefined {
  const bare = { kind: "size", node: size, operator: ">", bound: 0, other: undefined } as const;
  if (isTested(size)) return underNots(file, bare);
  const user = withWrappers(size).parent;
  const isCoerced = user?.type === "CallExpression" && file.scopes.isGlobal(user.callee, "Boolean");
  return isCoerced ? underNots(file, { ...bare, node: user }) : comparisonOf(file, size);
}

/** `const [first] = xs` */
export function destructuringOf(use: Node): Question<Node> | undefined {
  const user = withWrappers(use).parent;
  if (user?.type !== "VariableDeclarator" || user.id.type !== "ArrayPattern" || user.id.typeAnnotation)
    return undefined;
  const [only, ...others] = user.id.elements;
  const isPlain = !!only && others.length === 0 && only.type !== "RestElement";
  return isPlain ? { kind: "element", node: user.id, index: 0, removes: false } : undefined;
}

/** Also through `reverse()`, `slice(0, 1)` and `slice(-1)`. */
export function endReadOf(file: ScriptFile, made: Node): EndRead | undefined {
  const next = callOn(file, made);
  const detour = next && detourOf(file, next);
  const list = next && detour ? next.node : made;
  // An assertion gives the element a type that it would lose.
  const questions = withWrappers(list) === list ? questionsOf(file, list) : undefined;
  const end = questions && endAskedFor(questions.asked);
  if (!questions || !end) return undefined;
  const opposite = end === "first" ? "last" : "first";
  return { ...questions, list, end: detour === "opposite" ? opposite : (detour ?? end) };
}

function detourOf(file: ScriptFile, { name, args }: Call<Node>): "first" | "last" | "opposite" | undefined {
  if (name === "reverse" || name === "toReversed") return "opposite";
  if (name !== "slice") return undefined;
  if (args.length === 1) return isConstant(file, args[0], -1) ? "last" : undefined;
  return isConstant(file, args[0], 0) && isConstant(file, args[1], 1) ? "first" : undefined;
}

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
  const name = holder && freshNameFor(file, holder, names);
  const value = name ? primary(name) : element;
  const edits = asked.flatMap((question) =>
    question.kind === "element"
      ? replaceRead(file, question.node, adapt(value, question.node))
      : replaceExpression(file, question.node, binary(value, holdsForAny(question) ? "!==" : "===", UNDEFINED)),
  );
  if (!holder || !name) return { edits, caveats: [] };
  return { edits: [...redeclaring(file, holder, name, list, element), ...edits], caveats: [unlessInferred(holder)] };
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
  if (file.target < 2020 || !isPrimitive(type) || type.mayBeNull) {
    return [replaceExpression(file, init, primary(`[${element.text}]`))];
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

function patternOf({ declarator }: Variable<Node>): Node {
  return declarator.type === "VariableDeclarator" ? declarator.id : declarator;
}
