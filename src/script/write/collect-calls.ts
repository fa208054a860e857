/** The array methods that stand for a loop that collects. */

import { interferenceOf } from "#analysis/flow";
import { type Append, type Collecting, expressionsOf, levelsOf } from "#analysis/loops";
import { callOn, contains, precedes, subtreeOf, userOf } from "#analysis/syntax";
import {
  type Caveat,
  type Caveats,
  madeOf,
  methodsIn,
  pipelineEdits,
  type PipelineRewrite,
  Precedence,
  quote,
  reportOnly,
  suggestOnly,
  textOf,
  verdictOf,
  within,
} from "#rewrite";
import { effectsOfWalking } from "#script/effects";
import { isFunction, isWritten, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { functionNamedBy, isFreshArray, isNullable, isPrimitive, typeOf } from "#script/types";
import { type Chain, chainOf } from "./collect-chains.ts";
import { isVar } from "./moving.ts";
import { valueBindingOf } from "./object-values.ts";
import { printerOf, stepsOf } from "./steps.ts";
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
  if (!start || isSeenHalfFilled(file, collecting)) return undefined;
  const type = start.type ?? (start.wrapper?.includes("<") ? start.wrapper.slice("new ".length) : undefined);
  const chain = chainOf(file, printerOf(file), collecting.level, { statement: collecting.statement, type });
  if (!chain || !readsBetter(file, collecting, chain, start.wrapper)) return undefined;

  const whole = madeOf([chain.receiver, ...chain.steps], "");
  const { caveats: proven = [] } = stepsOf(file).putStatement(collecting.statement, collecting.statement, whole);
  const caveats = [...proven, ...effectCaveats(file, collecting, chain), unlessCollection(file, collecting)];
  const edits = pipelineEdits(file, collecting, {
    receiver: madeOf([chain.receiver], within(Precedence.primary, chain.receiver)),
    steps: chain.steps,
    declared: `${keywordOf(collecting)} ${collecting.list.name}${start.type ? `: ${start.type}` : ""}`,
    mayReturn:
      !start.type ||
      (!!start.isInferred && !!returnTypeAround(file, collecting.statement)) ||
      start.type === returnTypeAround(file, collecting.statement),
    wrapper: start.wrapper,
    semicolon: styleOf(file).semicolon,
  });
  if (!edits || verdictOf(caveats) === "report") return undefined;
  const methods = methodsIn(chain.steps.map(textOf)) || "`Object.values()`";
  return { methods, label: `Use ${methods}.`, edits, caveats };
}

/** Not where a set is made of a whole chain, or a map's values are copied only to drop some. */
function readsBetter(
  file: ScriptFile,
  { level }: Collecting<Node>,
  { steps }: Chain,
  wrapper: string | undefined,
): boolean {
  const [first, ...others] = steps.map(textOf);
  if (!first) return !!valueBindingOf(file, level.walk);
  if (wrapper) return others.length === 0 && !first.startsWith("flatMap");
  return !(
    file.library.is(file.callOf(level.walk.source), "view") &&
    !file.isArray(level.walk.source) &&
    !steps.some(({ text }) => text.startsWith("map"))
  );
}

/** The declared type of a list that starts empty, and for a set the call that makes one of an array. */
function startOf(
  file: ScriptFile,
  collecting: Collecting<Node>,
): { type: string | undefined; wrapper?: string; isInferred?: boolean } | undefined {
  const { list, initializer } = collecting;
  const annotation = list.declarator.type === "VariableDeclarator" && list.declarator.id.typeAnnotation;
  const asserted = initializer.type === "TSAsExpression" || initializer.type === "TSTypeAssertion";
  const written = annotation ? annotation.typeAnnotation : asserted ? initializer.typeAnnotation : undefined;
  const type = written && file.textOf(written);

  const value = unwrap(initializer);
  if (value.type === "ArrayExpression" && value.elements.length === 0) {
    // What the code does with an `any[]` may not compile with the type that the pipeline infers.
    if (!type && file.hasImplicitAny) return { type: "any[]" };
    return file.isTypeScript && !type ? inferredStartOf(file, collecting) : { type };
  }
  if (value.type !== "NewExpression" || value.arguments.length > 0) return undefined;
  const typeArguments = value.typeArguments ? file.textOf(value.typeArguments) : "";
  if (file.isTypeScript && !type && !typeArguments) return undefined;
  if (file.scopes.isGlobal(value.callee, "Set")) return { type, wrapper: `new Set${typeArguments}` };
  if (!file.scopes.isGlobal(value.callee, "Array")) return undefined;
  return { type: type ?? (typeArguments ? `Array${typeArguments}` : undefined) };
}

/** An array without a type widens what is pushed, and later statements widen it further. A pipeline does neither. */
function inferredStartOf(
  file: ScriptFile,
  { list, statement, level }: Collecting<Node>,
): { type: string | undefined; isInferred: true } | undefined {
  const later = list.reads.filter((read) => precedes(statement, read));
  const changes = (read: Node): boolean =>
    (file.library.is(callOn(file, read), "mutates") && !file.library.is(callOn(file, read), "reorders")) ||
    isWritten(userOf(file, read) ?? read);
  if (list.writes.some((write) => precedes(statement, write)) || later.some(changes)) return undefined;

  const { yields } = levelsOf(level).at(-1) ?? level;
  const appends = yields.kind === "choice" ? [yields.then, yields.otherwise] : yields.kind === "nested" ? [] : [yields];
  const types = appends.map(({ kind, value }) =>
    kind === "all" ? typeOf(file, value, "syntax").element() : typeOf(file, value, "syntax"),
  );
  const isWide = types.every(({ kind, written }) => written === kind || /^(?:object|array|set|map)$/.test(kind));
  const [first] = types;
  if (!isWide && first && types.every((type) => type.kind === first.kind && isPrimitive(type) && !isNullable(type)))
    return { type: `${first.kind}[]`, isInferred: true };
  const isGivenValues = (read: Node): boolean =>
    file.library.is(callOn(file, read), "seeks-value") ||
    callOn(file, read)?.name === "concat" ||
    !!file.variableInitializedBy(read);
  return isWide || !later.some(isGivenValues) ? { type: undefined, isInferred: true } : undefined;
}

function keywordOf({ declaration, list, statement }: Collecting<Node>): string {
  const keyword = declaration.type === "VariableDeclaration" ? declaration.kind : "const";
  return keyword === "let" && list.writes.every((write) => contains(statement, write)) ? "const" : keyword;
}

function returnTypeAround(file: ScriptFile, node: Node): string | undefined {
  const owner = file.functionOf(node);
  return owner && isFunction(owner) && owner.returnType ? file.textOf(owner.returnType.typeAnnotation) : undefined;
}

/** A `catch` can see a `var` half filled, and a function that the loop calls may read the list as it grows. */
function isSeenHalfFilled(file: ScriptFile, { list, statement, declaration }: Collecting<Node>): boolean {
  if (isVar(declaration) && file.sourceCode.getAncestors(statement).some(({ type }) => type === "TryStatement"))
    return true;
  const readsElsewhere = list.reads.filter(
    (read) => file.functionOf(read) !== file.functionOf(list.declarator) && !contains(statement, read),
  );
  const reached = new Set(readsElsewhere.length > 0 ? [statement] : []);
  for (const code of reached) {
    if (code !== statement && readsElsewhere.some((read) => contains(code, read))) return true;
    for (const node of subtreeOf(file, code)) {
      const named = functionNamedBy(file, node) ?? file.scopes.variableOf(node)?.declarator;
      if (named && !contains(code, named)) reached.add(named);
    }
  }
  return false;
}

/** A generator may change, between two elements, what the loop's body reads. */
function unlessCollection(file: ScriptFile, { level }: Collecting<Node>): Caveat | false {
  const runsCode = levelsOf(level).some(
    ({ walk: { source } }) => typeOf(file, source).kind === "iterator" && effectsOfWalking(file, source).length > 0,
  );
  return runsCode && suggestOnly("The iterator then runs to its end before the first element is used.");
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
