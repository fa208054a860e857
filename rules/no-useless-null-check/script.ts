import { presenceTestOf } from "#analysis/flow";
import { type Call, userOf } from "#analysis/syntax";
import {
  applyEdits,
  binary,
  type Caveat,
  type Caveats,
  choice,
  type Code,
  member,
  not,
  Precedence,
  primary,
  replace,
  reportOnly,
  suggestOnly,
} from "#rewrite";
import {
  isOptionalChain,
  isStaticCall,
  isTested,
  type Node,
  type NodeOf,
  type ScriptFile,
  unwrap,
  withWrappers,
} from "#script/syntax";
import { mayBeArray, typeOf, unlessArray } from "#script/types";
import { codeOf, printerOf, replaceExpression } from "#script/write";
import { findingFor, type Found, type Language, redundant, shortForm, type Use } from "./checks.ts";
import { readsOfResult } from "./uses.ts";

/** With a function as their argument, these are an array's methods even where nothing shows the receiver. */
const STAGES = ["filter", "map", "flatMap", "toSorted", "sort"];
const COPIES = ["slice", "concat", "flat", "splice", "reverse", "toReversed", "toSpliced", "toArray", "split"];
const STATICS = ["from", "keys", "values", "entries"];
const OWNERS = new Map([
  ["split", "string"],
  ["toArray", "iterator"],
]);

export function* script(file: ScriptFile): Generator<Found> {
  const language = languageOf(file);
  for (const call of file.calls(...STAGES, ...COPIES, ...STATICS)) {
    if (isOptionalChain(call.node)) continue;
    const isNeverNull = (value: Node): boolean => unwrap(value).type === "ArrayExpression" || !!proofOf(file, value);
    const reads = readsOfResult(file, call.node, isNeverNull).filter((read) => mayBeChecked(file, read));
    const caveats = reads.length > 0 ? proofOf(file, call.node) : undefined;
    if (!caveats) continue;
    for (const value of reads) {
      const writes = file.scopes.variableOf(value)?.writes ?? [];
      const assigned = writes.flatMap(
        ({ parent }) => (parent && "right" in parent && proofOf(file, parent.right)) || [],
      );
      const found = checkOf(language, file, {
        value,
        method: call.name,
        caveats: [...caveats, ...assigned, unlessTypeFollows(file, value)],
      });
      if (found) yield found;
    }
  }
}

/** What it rests on that the expression gives an array; nothing where it may give something else. */
function proofOf(file: ScriptFile, node: Node): Caveats | undefined {
  const call = file.callOf(node);
  if (!call?.receiver || isOptionalChain(node)) return undefined;
  const { name, receiver, args } = call;
  if (STATICS.includes(name))
    return isStaticCall(file, call, name === "from" ? "Array" : "Object", name) ? [] : undefined;
  if (!STAGES.includes(name) && !COPIES.includes(name)) return undefined;
  const { kind } = typeOf(file, receiver);
  if (kind === (OWNERS.get(name) ?? "array")) return [];
  if (kind !== "unknown" || !mayBeArray(file, receiver)) return undefined;
  if (name === "split" && args[0]?.type === "Literal") return [suggestOnly("This assumes that a string is split.")];
  const isStage =
    STAGES.includes(name) && !!args[0] && (!!file.callbackOf(args[0]) || file.scopes.isGlobal(args[0], "Boolean"));
  // `React.Children.map(children, f)` and the like take their list first, and may give null.
  return isStage ? [unlessArray(file, receiver)] : undefined;
}

/** TypeScript goes by the declared type of a variable where an inner function reads it. */
function unlessTypeFollows(file: ScriptFile, read: Node): Caveat | undefined {
  const declarator = file.scopes.variableOf(read)?.declarator;
  const annotation = declarator?.type === "VariableDeclarator" ? declarator.id.typeAnnotation : undefined;
  if (!declarator || !annotation || file.functionOf(read) === file.functionOf(declarator)) return undefined;
  const isPlainArray = /^[^|]*\[\]$|^:\s*(?:Readonly)?Array<[^|]*>$/.test(file.textOf(annotation));
  return isPlainArray ? undefined : reportOnly("The variable's declared type may need the check.");
}

/** A cheap look at what takes the value. */
function mayBeChecked(file: ScriptFile, value: Node): boolean {
  const user = userOf(file, value);
  if (user?.type === "MemberExpression") return user.optional;
  return user?.type === "LogicalExpression" || user?.type === "BinaryExpression" || isTruthTest(file, value);
}

function checkOf(language: Language<Node>, file: ScriptFile, use: Use<Node>): Found | undefined {
  const outer = withWrappers(use.value);
  const user = outer.parent;
  if (user?.type === "MemberExpression")
    return user.object === outer ? optionalAccess(language, file, use, user) : undefined;
  if (user?.type === "BinaryExpression") {
    const test = presenceTestOf(file, user);
    return test && findingFor(language, { ...use, test: user, outcome: test.whenPresent });
  }
  const isLeading = user?.type === "LogicalExpression" && user.left === outer;
  if (isLeading && user.operator !== "&&" && !(user.operator === "||" && isTested(user)))
    return fallback(language, file, use, user);
  return isLeading || isTruthTest(file, use.value)
    ? findingFor(language, { ...use, test: outer, outcome: true })
    : undefined;
}

/** A condition, `Boolean(value)`, or the whole of a predicate. */
function isTruthTest(file: ScriptFile, value: Node): boolean {
  if (isTested(value)) return true;
  const user = userOf(file, value);
  if (user?.type === "CallExpression") return file.scopes.isGlobal(user.callee, "Boolean");
  const owner = user?.type === "ReturnStatement" ? file.functionOf(user) : user;
  const search: Call<Node> | undefined =
    owner?.type.includes("Function") && owner.parent ? file.callOf(owner.parent) : undefined;
  const isPredicate =
    !!search?.receiver && search.args[0] === owner && /^(?:filter|find\w*|some|every)$/.test(search.name);
  return isPredicate && mayBeArray(file, search.receiver);
}

/** `result?.length` */
function optionalAccess(
  language: Language<Node>,
  file: ScriptFile,
  use: Use<Node>,
  access: NodeOf<"MemberExpression">,
): Found | undefined {
  const mark = file.sourceCode.getTokenAfter(access.object, ({ value }) => value === "?.");
  return mark ? redundant(language, use, mark, [replace(mark, access.computed ? "" : ".")]) : undefined;
}

/** `result ?? other`, `result || other` */
function fallback(
  language: Language<Node>,
  file: ScriptFile,
  use: Use<Node>,
  node: NodeOf<"LogicalExpression">,
): Found {
  const { value, method, caveats } = use;
  const operator = file.sourceCode.getTokenAfter(node.left, (token) => token.value === node.operator) ?? node.right;
  const at = { range: [operator.range[0], node.range[1]] } as const;
  const kept = codeOf(file, node.left);
  const whole = kept.precedence === Precedence.primary ? parenthesesOf(file, node) : undefined;
  const dropped = [whole ? replace(whole, kept.text) : replaceExpression(file, node, kept)];
  if (language.isEmptyLike(node.right, value)) return redundant(language, use, at, dropped);
  const test = binary(member(kept, "length"), ">", primary("0"));
  const rewrites = [
    value.type === "Identifier" && {
      label: "Test for an empty result.",
      edits: [replaceExpression(file, node, choice(test, kept, codeOf(file, node.right)))],
      caveats: [suggestOnly("An empty one then gives the fallback."), ...caveats],
    },
    {
      label: "Drop the fallback.",
      edits: dropped,
      caveats: [suggestOnly("An empty result stays as it is."), ...caveats],
    },
  ];
  return {
    at,
    messageId: "deadFallback",
    data: { method, nothing: language.nothing, test: shortForm(file, value, test) },
    rewrites,
  };
}

/** The parentheses in `(result ?? []).length`. */
function parenthesesOf({ sourceCode, text }: ScriptFile, node: Node): { range: [number, number] } | undefined {
  if (node.parent?.type !== "MemberExpression" || node.parent.object !== node) return undefined;
  const [open, close] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  const touchesWord = !!open && /[\w$]/.test(text.charAt(open.range[0] - 1));
  return open && close && !touchesWord ? { range: [open.range[0], close.range[1]] } : undefined;
}

function languageOf(file: ScriptFile): Language<Node> {
  return {
    reader: file,
    printer: printerOf(file),
    nothing: "`null` or `undefined`",
    isTested,
    isEmptyLike: (other) => other.type === "ArrayExpression" && other.elements.length === 0,
    contentTest: (value, hasContent) =>
      someFor(file, value, hasContent) ??
      binary(member(codeOf(file, value), "length"), hasContent ? ">" : "===", primary("0")),
  };
}

/** `xs.some(p)` for `xs.filter(p)`. */
function someFor(file: ScriptFile, value: Node, hasContent: boolean): Code | undefined {
  const call = file.callOf(value);
  if (call?.name !== "filter" || !call.receiver || file.effectsOf(value).length > 0) return undefined;
  if (call.node.type === "CallExpression" && call.node.typeArguments) return undefined;
  const some = primary(applyEdits(file.text, call.node.range, [{ range: call.nameRange, text: "some" }]));
  return hasContent ? some : not(some);
}
