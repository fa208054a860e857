/** Whether the user's code means the same, and still compiles, in a callback or in the place of other code. */

import { ancestorsOf, callGiven, contains, rootOf, type Variable } from "#analysis/syntax";
import { type Caveat, type Caveats, type Code, quote, reportOnly, suggestOnly } from "#rewrite";
import { cannotThrow } from "#script/effects";
import { isFunction, isWritten, type Node, type ScriptFile, unwrap, withWrappers } from "#script/syntax";
import { annotationOf, hasType, isEvolving, makesResultCircular, mayBeArray, narrowingOf } from "#script/types";

/** The expressions that mean the same in any function. */
const PORTABLE = new RegExp(
  `^(?:Literal|(?:Private)?Identifier|Template\\w+|Property|SpreadElement|JSX\\w+|TS\\w+|(?:Array|Object|Member|Chain|Call|New|` +
    `TaggedTemplate|Unary|Binary|Logical|Conditional|Sequence|Import|Function|ArrowFunction)Expression)$`,
);

/** `at` is all that the rewrite replaces: what is declared or tested there moves along. */
export function caveatsInCallback(file: ScriptFile, moved: readonly Node[], at: Node): Caveats {
  const quoted = new Set(moved);
  const home = file.functionOf(at);

  function caveatOf(node: Node): Caveat | false {
    if (
      node.type === "ThisExpression" ||
      node.type === "Super" ||
      node.type === "MetaProperty" ||
      isArguments(file, node)
    ) {
      const owner = scopeOfThis(file, node);
      const isKept = owner === scopeOfThis(file, at) || (!!owner && quoted.has(owner));
      return !isKept && reportOnly(`\`${file.textOf(node)}\` would mean something else in an arrow function.`);
    }
    const { statement } = file.scopes.variableOf(node) ?? {};
    if (statement && isVar(statement) && contains(at, statement) && mayRunLater(file, node, at))
      return reportOnly("The functions that the loop makes share one `var`.");
    if (file.functionOf(node) !== home) return false;
    if (!PORTABLE.test(node.type) && !/^(?:Assignment|Update)Expression$/.test(node.type))
      return reportOnly(`A callback cannot hold \`${quote(file.textOf(node))}\`.`);
    if (file.scopes.isGlobal(node, "eval")) return reportOnly("`eval` would see other variables.");
    if (node.type === "MemberExpression" && file.scopes.isGlobal(node.object, "RegExp"))
      return reportOnly("Another match may then be the last one.");
    return (
      losesNarrowing(file, node, at) &&
      reportOnly(`TypeScript would forget what it knows of \`${quote(file.textOf(node))}\` inside a callback.`)
    );
  }

  return [
    !file.mayWriteEs2015 && reportOnly("The target has no arrow functions."),
    makesResultCircular(file, moved, at) && reportOnly("The function calls itself, so it needs a return type first."),
    ...moved.map(caveatOf),
  ];
}

function isArguments(file: ScriptFile, node: Node): boolean {
  return file.scopes.isName(node) && node.name === "arguments";
}

function scopeOfThis(file: ScriptFile, node: Node): Node | undefined {
  let owner = file.functionOf(node);
  while (owner?.type === "ArrowFunctionExpression") owner = file.functionOf(owner);
  return owner;
}

export function isVar(statement: Node | undefined): boolean {
  return statement?.type === "VariableDeclaration" && statement.kind === "var";
}

/** A constant keeps its narrowed type in a callback. A property, or a variable that can be assigned, does not. */
function losesNarrowing(file: ScriptFile, node: Node, at: Node): boolean {
  const root = rootOf(file, node);
  if (root && contains(at, root.declarator)) return false;
  const isSteady = node.type === "Identifier" && !!root && isConstantName(root);
  return !isSteady && !!narrowingOf(file, node, (cause) => !contains(at, cause));
}

function isConstantName({ kind, writes, statement, initializer, declarator }: Variable<Node>): boolean {
  if (statement?.type !== "VariableDeclaration") return kind === "parameter" && writes.length === 0;
  return statement.kind === "const" && !isEvolving(declarator, initializer);
}

/** Whether a node is in a function, made within a region, that no array's method calls there and then. */
export function mayRunLater(file: ScriptFile, node: Node, region: Node): boolean {
  for (let owner = file.functionOf(node); owner && contains(region, owner); owner = file.functionOf(owner)) {
    const call = isFunction(owner) && !owner.async && !owner.generator ? callGiven(file, owner) : undefined;
    if (
      !call?.receiver ||
      !file.library.is(call, "calls-each", "folds", "compares") ||
      !mayBeArray(file, call.receiver)
    )
      return true;
  }
  return false;
}

/** The values whose type does not depend on where they stand. */
const HAS_OWN_TYPE =
  /^(?:Identifier|TemplateLiteral|(?:This|Member|Chain|Call|New|Unary|Binary|Logical|TSAs|TSNonNull)Expression)$/;

export function caveatsOfInlining(file: ScriptFile, local: Variable<Node>, read: Node): Caveats {
  const { name, declarator, initializer: value, statement } = local;
  const block = statement?.parent;
  if (!value || !block || mayRunLater(file, read, block)) return [reportOnly(`\`${name}\` would be worked out later.`)];
  const isSkippable = read === local.reads[0] && !cannotThrow(file, value) && mayBeSkipped(file, read, block);
  const annotation = annotationOf(declarator);
  const isAdded = file.library.is(callGiven(file, read), "appends");
  const keepsType = annotation
    ? hasType(file, value, file.textOf(annotation))
    : HAS_OWN_TYPE.test(value.type) || isAdded || (!/Object|Array|Function/.test(value.type) && isConstantName(local));
  // A property is narrowed as the local was, though not within a callback.
  const isNarrowedAlike = /^[\w$.]+$/.test(file.textOf(value)) && file.functionOf(read) === file.functionOf(value);
  const losesType = file.isTypeScript && (!keepsType || (!isNarrowedAlike && !!narrowingOf(file, read)));
  return [
    losesType && reportOnly(`The value of \`${name}\` would have another type without its variable.`),
    /^(?:\w*Function|Class)Expression$/.test(unwrap(value).type) &&
      suggestOnly(`The function is then no longer named \`${name}\`.`),
    isSkippable && suggestOnly(`\`${name}\` is then not always worked out.`),
  ];
}

function mayBeSkipped(file: ScriptFile, read: Node, block: Node): boolean {
  return [...ancestorsOf(file, read)].some(
    (outer) =>
      contains(block, outer) &&
      /^(?:Logical|Chain)Expression$/.test(outer.type) &&
      /\?[?.]|&&|\|\|/.test(file.text.slice(outer.range[0], read.range[0])),
  );
}

/** Only a value can give way to another: not a target, a type or a tag, nor a callee, whose form decides its `this`. */
export function caveatsAt(file: ScriptFile, node: Node, code: Code): Caveats {
  const outer = withWrappers(node);
  const { parent } = outer;
  const callee =
    parent?.type === "CallExpression" ? parent.callee : parent?.type === "TaggedTemplateExpression" && parent.tag;
  const changesThis = callee === outer && (unwrap(node).type === "MemberExpression" || !/^[\w$]+$/.test(code.text));
  const isValue = !node.type.startsWith("JSXI") && !/^TS(?:TypeQuery|QualifiedName)$/.test(parent?.type ?? "");
  return [
    (!isValue || isWritten(node)) && reportOnly(`\`${quote(file.textOf(node))}\` is not only read there.`),
    changesThis && suggestOnly("The function is then called with another `this`."),
  ];
}
