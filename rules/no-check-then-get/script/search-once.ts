import { statementOpenedBy } from "#analysis/flow";
import { type Call, contains, placeOf, userOf } from "#analysis/syntax";
import {
  binary,
  type Caveats,
  claimOfName,
  type Edit,
  linesAt,
  madeOf,
  primary,
  reindent,
  removeStatement,
  type Rewrite,
  suggestOnly,
  write,
} from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import {
  isNullable,
  mayHoldUndefined,
  needsElement,
  spareAssertionOf,
  toleratesNoUndefined,
  typeOf,
  unlessResultKept,
} from "#script/types";
import { codeOf, replaceExpression, stepsOf, styleOf } from "#script/write";
import type { RepeatedSearch, Search } from "../repeated-search.ts";

export type ArraySearch = Call<Node> & Search<Node>;

type Repeated = RepeatedSearch<Node, ArraySearch>;

export function searchingOnce(
  file: ScriptFile,
  repeated: Repeated,
  search: ArraySearch,
  caveats: Caveats,
): Rewrite | undefined {
  // `xs?.some(p)` also guards against a missing list, and TypeScript knows that it does.
  if (isOptionalChain(repeated.check.node)) return undefined;
  return withFallback(file, repeated, search, caveats) ?? heldInConstant(file, repeated, search, caveats);
}

/** `xs.some(p) ? xs.find(p) : other` becomes `xs.find(p) ?? other`. */
function withFallback(
  file: ScriptFile,
  { check }: Repeated,
  search: ArraySearch,
  caveats: Caveats,
): Rewrite | undefined {
  const choice = check.name === "some" ? userOf(file, check.node) : undefined;
  if (choice?.type !== "ConditionalExpression" || withoutNonNull(choice.consequent) !== search.node) return undefined;
  const fallback = file.expressionOf(choice.alternate);
  const isOwnDefault = fallback.kind === "constant" && fallback.value === (givesIndex(search) ? -1 : undefined);
  if (!isOwnDefault && (givesIndex(search) || file.target < 2020)) return undefined;
  if (isOwnDefault && choice.consequent !== withSpareAssertion(file, search)) return undefined;
  if (!isOwnDefault && !toleratesNoUndefined(file, search.node)) return undefined;
  const code = isOwnDefault
    ? codeOf(file, search.node)
    : binary(codeOf(file, search.node), "??", codeOf(file, choice.alternate));
  const mayFindNull =
    !isOwnDefault && (isNullable(typeOf(file, check.source).element()) || mayMatchUndefined(file, check));
  return {
    label: `Use \`${search.name}()\` alone.`,
    edits: [replaceExpression(file, choice, code)],
    caveats: [
      ...caveats,
      mayFindNull && suggestOnly("A match that is `null` or `undefined` then gives the fallback."),
      !isOwnDefault && unlessResultKept(file, search.node),
    ],
  };
}

/** `const match = xs.find(p); if (match !== undefined) use(match)` */
function heldInConstant(
  file: ScriptFile,
  { check, searches }: Repeated,
  search: ArraySearch,
  caveats: Caveats,
): Rewrite | undefined {
  const statement = statementOpenedBy(file, check.node);
  if (!statement || statement.parent?.type === "SwitchCase") return undefined;
  // TypeScript may not know that `if (!found) fail();` does not return.
  const narrows =
    contains(statement, search.node) || /\b(?:return|throw|break|continue)\b/.test(file.textOf(statement));
  if (file.isTypeScript && !narrows) return undefined;
  const scope = statement.parent ?? statement;
  const own = ownDeclarationOf(file, search, statement);
  const name = own?.name ?? file.scopes.freshName(scope, givesIndex(search) ? "index" : "match", "found");
  const found = codeOf(file, search.node);
  const value = madeOf([found], reindent(file.text, found.text, search.node.range[0], statement.range[0]));
  const declaration = write`${file.mayWriteEs2015 ? "const" : "var"} ${name} = ${value}${styleOf(file).semicolon}`;
  const lines = madeOf([declaration], linesAt(file.text, statement.range[0], [declaration.text, ""]));
  const [start] = statement.range;
  const losesType = !givesIndex(search) && searches.some((each) => !toleratesNoUndefined(file, each.node));
  if (losesType) return undefined;
  const uses = searches.map((each): Edit =>
    own && each === search ? removeStatement(file.text, own.statement) : replaceUse(file, each, name),
  );
  const mayFindUndefined = check.name === "some" && !givesIndex(search) && mayMatchUndefined(file, check);
  return {
    label: `Search once, with \`${search.name}()\`.`,
    edits: [
      claimOfName(file, statement),
      stepsOf(file).putStatement({ range: [start, start] }, statement, lines),
      testingResult(file, check, search, name),
      ...uses,
    ],
    caveats: [
      ...caveats,
      mayFindUndefined && suggestOnly("A match that is `undefined` then counts as none."),
      ...(givesIndex(search) ? [] : searches.map((each) => unlessResultKept(file, each.node))),
    ],
  };
}

function testingResult(file: ScriptFile, check: ArraySearch, search: ArraySearch, name: string): Edit {
  const call = withWrappers(check.node);
  if (check.name === "find") return replaceExpression(file, call, primary(name));
  const negation = call.parent?.type === "UnaryExpression" && call.parent.operator === "!" ? call.parent : undefined;
  const test = binary(primary(name), negation ? "===" : "!==", primary(givesIndex(search) ? "-1" : "undefined"));
  return replaceExpression(file, negation ?? call, test);
}

function replaceUse(file: ScriptFile, search: ArraySearch, name: string): Edit {
  return replaceExpression(file, withSpareAssertion(file, search), primary(name));
}

function withSpareAssertion(file: ScriptFile, search: ArraySearch): Node {
  return spareAssertionOf(file, search.node, search) ?? search.node;
}

function mayMatchUndefined(file: ScriptFile, { source, predicate }: ArraySearch): boolean {
  return mayHoldUndefined(file, source) || (file.hasImplicitNull && !needsElement(file, predicate));
}

/** `const user = xs.find(p)`, if the declaration can move up before the check. */
function ownDeclarationOf(
  file: ScriptFile,
  search: ArraySearch,
  before: Node,
): { name: string; statement: Node } | undefined {
  const { node } = search;
  const variable = file.variableInitializedBy(node);
  const statement = variable?.statement;
  if (!variable?.initializer || statement?.type !== "VariableDeclaration" || statement.kind !== "const")
    return undefined;
  const [first, ...others] = statement.declarations;
  const place = placeOf(file, statement);
  const isPlain =
    others.length === 0 && !first?.id.typeAnnotation && variable.initializer === withSpareAssertion(file, search);
  if (!isPlain || place?.statement !== statement || variable.kind !== "local" || !before.parent) return undefined;
  const isAlone = (name: string): boolean => {
    const uses = file
      .textOf(before.parent)
      .match(new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}(?![\\w$])`, "g"));
    return !file.scopes.lookUp(name, before) && uses?.length === variable.reads.length + 1;
  };
  // A function declaration is hoisted, so TypeScript would not narrow the constant in it.
  const isNarrowed =
    !file.isTypeScript ||
    variable.reads.every(
      (read) =>
        file.functionOf(read)?.type !== "FunctionDeclaration" || file.functionOf(read) === file.functionOf(node),
    );
  return isNarrowed && (place.block === before.parent || isAlone(variable.name))
    ? { name: variable.name, statement }
    : undefined;
}

function givesIndex({ name }: ArraySearch): boolean {
  return name.endsWith("Index");
}

function withoutNonNull(node: Node): Node {
  return node.type === "TSNonNullExpression" ? node.expression : node;
}
