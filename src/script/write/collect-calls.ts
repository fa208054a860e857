/** The array methods that stand for a loop that collects. */

import { interferenceOf } from "#analysis/flow";
import { type Append, type Collecting, expressionsOf, levelsOf } from "#analysis/loops";
import { callOn, contains, precedes, subtreeOf, userOf } from "#analysis/syntax";
import {
  type Caveats,
  methodsIn,
  pipelineEdits,
  type PipelineRewrite,
  Precedence,
  quote,
  reportOnly,
  suggestOnly,
  verdictOf,
  within,
} from "#rewrite";
import { isFunction, isWritten, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { isFreshArray } from "#script/types";
import { callbackCaveats } from "./callback-safety.ts";
import { type Chain, chainOf } from "./collect-chains.ts";
import { printerOf } from "./steps.ts";
import { styleOf } from "./style.ts";

/** `out.push(v)`, `out.push(...vs)` and `out.add(v)` */
export function appendOf(file: ScriptFile, expression: Node): Append<Node> | undefined {
  const { receiver: target, name, args: [value, ...others] = [] } = file.callOf(expression) ?? {};
  if (!target || !value || others.length > 0 || (name !== "push" && name !== "add")) return undefined;
  if (value.type !== "SpreadElement") return { kind: "one", target, value };
  return name === "push" ? { kind: "all", target, value: value.argument } : undefined;
}

/** None where the pipeline might not compile, or would read worse than the loop. */
export function rewriteCollecting(file: ScriptFile, collecting: Collecting<Node>): PipelineRewrite | undefined {
  // No array has an `iterator()`.
  if (collecting.level.walk.form === "iterator") return undefined;
  const start = startOf(file, collecting);
  if (!start || !file.mayWriteEs2015 || !keepsBindings(file, collecting)) return undefined;
  const type = start.type ?? (start.wrapper?.includes("<") ? start.wrapper.slice("new ".length) : undefined);
  const chain = chainOf(file, printerOf(file), collecting.level, { statement: collecting.statement, type });
  if (!chain || chain.steps.length === 0) return undefined;

  const caveats = [
    ...chain.caveats,
    ...effectCaveats(file, collecting, chain),
    ...callbackCaveats(file, expressionsOf(collecting.level), collecting.statement),
  ];
  const edits = pipelineEdits(file, collecting, {
    receiver: within(Precedence.primary, chain.receiver),
    steps: chain.steps,
    declared: `${keywordOf(collecting)} ${collecting.list.name}${start.type ? `: ${start.type}` : ""}`,
    mayReturn: !start.type || start.type === returnTypeAround(file, collecting.statement),
    continuation: 1,
    wrapper: start.wrapper,
    semicolon: styleOf(file).semicolon,
  });
  if (!edits || verdictOf(caveats) === "report") return undefined;
  const methods = methodsIn(chain.steps);
  return { methods, label: `Use ${methods}.`, edits, caveats };
}

/** The declared type of a list that starts empty, and for a set the call that makes one of an array. */
function startOf(
  file: ScriptFile,
  collecting: Collecting<Node>,
): { type: string | undefined; wrapper?: string } | undefined {
  const { list, initializer } = collecting;
  const annotation = list.declarator.type === "VariableDeclarator" && list.declarator.id.typeAnnotation;
  const asserted = initializer.type === "TSAsExpression" || initializer.type === "TSTypeAssertion";
  const written = annotation ? annotation.typeAnnotation : asserted ? initializer.typeAnnotation : undefined;
  const type = written && file.textOf(written);

  const value = unwrap(initializer);
  if (value.type === "ArrayExpression" && value.elements.length === 0) {
    // What the code does with an `any[]` may not compile with the type that the pipeline infers.
    if (!type && file.hasImplicitAny) return { type: "any[]" };
    // Without a type, TypeScript lets later statements widen the array, as it would no longer.
    return file.isTypeScript && !type && isChangedLater(file, collecting) ? undefined : { type };
  }
  if (value.type !== "NewExpression" || value.arguments.length > 0) return undefined;
  const typeArguments = value.typeArguments ? file.textOf(value.typeArguments) : "";
  if (file.isTypeScript && !type && !typeArguments) return undefined;
  if (file.scopes.isGlobal(value.callee, "Set")) return { type, wrapper: `new Set${typeArguments}` };
  if (!file.scopes.isGlobal(value.callee, "Array")) return undefined;
  return { type: type ?? (typeArguments ? `Array${typeArguments}` : undefined) };
}

function isChangedLater(file: ScriptFile, { list, statement }: Collecting<Node>): boolean {
  const changes = (read: Node): boolean =>
    (file.library.is(callOn(file, read), "mutates") && !file.library.is(callOn(file, read), "reorders")) ||
    isWritten(userOf(file, read) ?? read);
  return (
    list.writes.some((write) => precedes(statement, write)) ||
    list.reads.some((read) => precedes(statement, read) && changes(read))
  );
}

function keywordOf({ declaration, list, statement }: Collecting<Node>): string {
  const keyword = declaration.type === "VariableDeclaration" ? declaration.kind : "const";
  return keyword === "let" && list.writes.every((write) => contains(statement, write)) ? "const" : keyword;
}

function returnTypeAround(file: ScriptFile, node: Node): string | undefined {
  const owner = file.functionOf(node);
  return owner && isFunction(owner) && owner.returnType ? file.textOf(owner.returnType.typeAnnotation) : undefined;
}

/** A `function` has its own `this`, closures share one `var`, and a `catch` can see a `var` half filled. */
function keepsBindings(file: ScriptFile, { level, statement, declaration }: Collecting<Node>): boolean {
  const isVar = (node: Node): boolean => node.type === "VariableDeclaration" && node.kind === "var";
  const mentionsOwnScope = (node: Node): boolean => /\b(?:this|arguments)\b/.test(file.textOf(node));
  const moved = expressionsOf(level).flatMap((part) => [...subtreeOf(file, part)]);
  const nodes = [...subtreeOf(file, statement)];
  const usesOwnScope = nodes.some(
    (node) => node.type === "FunctionExpression" && (!!node.id || mentionsOwnScope(node)),
  );
  const isInTry = file.sourceCode.getAncestors(statement).some(({ type }) => type === "TryStatement");
  return !usesOwnScope && !(nodes.some(isVar) && moved.some(isFunction)) && !(isVar(declaration) && isInTry);
}

function effectCaveats(file: ScriptFile, { level, list, statement }: Collecting<Node>, chain: Chain): Caveats {
  const effects = expressionsOf(level).flatMap((part) => file.effectsOf(part));
  if (effects.length === 0 && file.effectsOf(level.walk.source).length === 0) return [];
  const isSeenByFunction = list.reads.some(
    (read) => !contains(statement, read) && file.functionOf(read) !== file.functionOf(statement),
  );
  const changesSomething = effects.some(({ kind }) => kind === "write" || kind === "mutation");
  if (changesSomething) return [reportOnly("A callback would have side effects.")];

  const exposed = levelsOf(level).find(
    ({ walk }) =>
      (walk.form !== "callback" || chain.passes > 1) &&
      interferenceOf(file, effects, walk.source, (node) => isFreshArray(file, node)),
  );
  return [
    effects.length > 0 && chain.passes > 1 && suggestOnly("Each step then runs for all elements before the next."),
    exposed &&
      suggestOnly(`This assumes that the calls leave \`${quote(file.textOf(exposed.walk.source))}\` as it is.`),
    isSeenByFunction && suggestOnly(`This assumes that the calls do not use \`${list.name}\`.`),
  ];
}
