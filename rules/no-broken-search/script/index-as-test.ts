import { alwaysLeaves, factsAt } from "#analysis/flow";
import {
  ancestorsOf,
  type Call,
  callGiven,
  contains,
  mirrored,
  numberOf,
  originOf,
  userOf,
  usesOfValue,
} from "#analysis/syntax";
import { says, singularOf } from "#analysis/vocabulary";
import { binary, primary, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { stepsOf } from "#script/write";
import type { MessageId } from "../messages.ts";
import { seeksOwnElement } from "./own-element.ts";
import { type TruthTest, truthTestOf } from "./truth.ts";

/** `if (xs.indexOf(x))`, and `["a", "b"].indexOf(x) > 0`. */
export function indexAsTest(file: ScriptFile, search: Call<Node>): Finding<MessageId> | undefined {
  const uses = usesOfValue(file, search.node);
  const data = { method: search.name };
  for (const use of uses) {
    const others = uses.filter((other) => other !== use);
    const test = truthTestOf(file, use);
    if (test && takesForPresence(file, search, test, others)) {
      const rewrite = comparing(file, search, use, test);
      return { at: use, messageId: "indexAsTest", data, rewrites: [rewrite] };
    }
    const comparison = test ? undefined : aboveZero(file, use);
    if (comparison && wantsFirstToo(file, search, others)) {
      const rewrite = comparing(file, search, use, { node: comparison, isNegated: false });
      return { at: comparison, messageId: "firstLeftOut", data, rewrites: [rewrite] };
    }
  }
  return undefined;
}

/** What is searched, if the call is the built-in one. */
function searchedBy(file: ScriptFile, { receiver, name, args }: Call<Node>): "array" | "text" | undefined {
  const [sought, from] = args;
  if (!receiver || !sought || from) return undefined;
  const { kind } = typeOf(file, receiver);
  if (name === "search") return kind === "string" ? "text" : undefined;
  if (kind === "array" || kind === "typed-array") return "array";
  if (kind !== "string" && kind !== "unknown") return undefined;
  if (!name.endsWith("Of")) return file.callbackOf(sought) && "array";
  const noun = /\w*$/.exec(file.textOf(receiver))![0];
  return kind === "unknown" && singularOf(noun) && !says(noun, "one-whole") && !/^["'`]/.test(file.textOf(sought))
    ? "array"
    : "text";
}

function takesForPresence(file: ScriptFile, search: Call<Node>, test: TruthTest, others: readonly Node[]): boolean {
  const searched = searchedBy(file, search);
  if (!searched || seeksOwnElement(file, search) || others.some((other) => heedsEnds(file, other))) return false;
  const isSearched = (node: Node): boolean =>
    /\.(?:includes|some|has)\(|~|-1|>= ?0/.test(file.textOf(node)) &&
    file.textOf(node).includes(file.textOf(search.receiver!));
  if (factsAt(file, test.node).some((fact) => isSearched(fact.test))) return false;
  const positions = others.filter((other) => !truthTestOf(file, other));
  if (searched === "array") return !positions.some((other) => movesToFront(file, other));
  return (positions.length > 0 && !test.isNegated) || !mayAskForPrefix(file, search, test);
}

/** `index < 0`, `~index`, `index - 1`: the code knows of the miss, or asks whether there is an element before. */
function heedsEnds(file: ScriptFile, index: Node): boolean {
  const user = userOf(file, index);
  if (user?.type === "BinaryExpression") return user.operator !== "+";
  if (callGiven(file, index)?.name === "max") return true;
  return user?.type === "SwitchStatement" || (user?.type === "UnaryExpression" && user.operator === "~");
}

/** The first element needs no moving. */
function movesToFront(file: ScriptFile, index: Node): boolean {
  const branch = [...ancestorsOf(file, index)].find(({ type }) => type === "IfStatement") ?? file.functionOf(index);
  return !!branch && /\.unshift\(|\[0\]|\.s(?:p)?lice\(0\b/.test(file.textOf(branch));
}

/** `!text.indexOf(start)` is an old way to write `startsWith()`, and `if (text.indexOf(start)) return` its opposite. */
function mayAskForPrefix(file: ScriptFile, { args: [sought] }: Call<Node>, { node, isNegated }: TruthTest): boolean {
  const needle = file.expressionOf(originOf(file, sought!));
  const text = needle.kind === "constant" ? String(needle.value) : undefined;
  if (isNegated || /prefix|base|root|start|dir|path|scheme|protocol|namespace|origin|\^/i.test(file.textOf(sought!)))
    return true;
  if (text === undefined ? /[+`]/.test(file.textOf(sought!)) : /^.{0,2}$|^[_$#/<@-]|[:/._=-]$|^http/.test(text))
    return true;
  const guard = [...ancestorsOf(file, node)].find((outer) => /Statement$/.test(outer.type));
  if (guard?.type !== "IfStatement" || !contains(guard.test, node) || !alwaysLeaves(file, guard.consequent))
    return false;
  return !/\breturn true\b/.test(file.textOf(guard.consequent));
}

function aboveZero(file: ScriptFile, index: Node): Node | undefined {
  const user = userOf(file, index);
  const test = user && file.expressionOf(user);
  if (test?.kind !== "compare") return undefined;
  const isOnLeft = contains(test.left, index);
  const operator = isOnLeft ? test.operator : mirrored(test.operator);
  return operator === ">" && numberOf(file, isOnLeft ? test.right : test.left) === 0 ? user : undefined;
}

/** The list is written out for this one test, or the index serves only to remove the match. */
function wantsFirstToo(file: ScriptFile, search: Call<Node>, others: readonly Node[]): boolean {
  if (others.length === 0)
    return (
      !!search.receiver &&
      file.unwrap(search.receiver).type === "ArrayExpression" &&
      !/\.\.\./.test(file.textOf(search.receiver)) &&
      search.name === "indexOf"
    );
  const [only, ...more] = others;
  const removal = only && more.length === 0 ? callGiven(file, only) : undefined;
  const isRemoval =
    removal?.name === "splice" &&
    removal.args.length === 2 &&
    removal.args[0] === only &&
    numberOf(file, removal.args[1]) === 1;
  return (
    isRemoval &&
    removal.node.parent?.type === "ExpressionStatement" &&
    !movesToFront(file, only!) &&
    !isPutBack(file, removal)
  );
}

function isPutBack(file: ScriptFile, removal: Call<Node>): boolean {
  const block = removal.node.parent?.parent;
  return (
    block?.type === "BlockStatement" &&
    /\.(?:push|splice)\(/.test(file.text.slice(removal.node.range[1], block.range[1]))
  );
}

function comparing(
  file: ScriptFile,
  search: Call<Node>,
  index: Node,
  { node, isNegated }: TruthTest,
): Rewrite | undefined {
  if (isOptionalChain(search.node)) return undefined;
  const [steps, operator] = [stepsOf(file), isNegated ? "===" : "!=="];
  const edits = [steps.put(node, binary(steps.printer.code(index), operator, primary("-1")))];
  return { label: `Use \`${operator} -1\`.`, edits, caveats: [] };
}
