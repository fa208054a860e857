/** The ways in which a script asks about a list. */

import {
  comparisonOf,
  endAskedFor,
  type Question,
  type Questions,
  questionsOfList,
  sizeTakenOf,
  type SizeTest,
  underNots,
} from "#analysis/lists";
import { type Call, callOn, isConstant } from "#analysis/syntax";
import { isTested, isWritten, type Node, type ScriptFile, withWrappers } from "#script/syntax";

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
