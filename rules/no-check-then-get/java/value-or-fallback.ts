/** Code that picks one of two values by whether an optional is present, in any of its spellings. */

import { lyingIn, placeOf, precedes, span } from "#analysis/syntax";
import {
  alwaysJumps,
  isEffectivelyFinal,
  isInferredType,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  onlyStatementOf,
  variableOf,
} from "#java/syntax";
import { expectedTypeOf } from "#java/types";
import { stepsOf } from "#java/write";
import { type Code, type Edit, removeStatement, write } from "#rewrite";
import { fallbackChain } from "./fallback-chain.ts";
import { caveatsOfReadingOnce, getsIn, nameOfGet, type PresenceCheck, type Replacement } from "./presence-check.ts";

interface Choice {
  readonly value: JavaNode;
  readonly fallback: JavaNode;
  /** The edits that put one expression in the place of it all. */
  write(code: Code): Edit[];
}

export function valueOrFallback(file: JavaFile, check: PresenceCheck): Replacement | undefined {
  const choice = conditional(file, check) ?? twoReturns(file, check) ?? assignments(file, check);
  const gets = choice ? getsIn(file, check, choice.value) : [];
  if (!choice || gets.length === 0) return undefined;
  const target = expectedTypeOf(file, choice.value);
  const chain = fallbackChain(file, check, { ...choice, gets, target });
  return (
    chain && {
      remedy: chain.remedy,
      get: nameOfGet(file, gets),
      edits: choice.write(chain.code),
      caveats: [...caveatsOfReadingOnce(file, check, choice.value), ...chain.caveats],
    }
  );
}

/** `o.isPresent() ? value : fallback` */
function conditional(file: JavaFile, { fork, present, absent }: PresenceCheck): Choice | undefined {
  if (fork.type !== "ternary_expression" || !present || !absent) return undefined;
  const place = fork.parent?.type === "parenthesized_expression" ? fork.parent : fork;
  return { value: present, fallback: absent, write: (code) => [stepsOf(file).put(place, code)] };
}

/** `if (o.isPresent()) return value; return fallback;`, with or without `else`, either way round. */
function twoReturns(file: JavaFile, { fork, present, absent }: PresenceCheck): Choice | undefined {
  const place = placeOf(file, fork);
  if (fork.type !== "if_statement" || place?.statement !== fork) return undefined;
  const next = present && absent ? undefined : place.siblings[place.index + 1];
  const [value, fallback] = [present ?? next, absent ?? next].map((branch) => {
    const only = onlyStatementOf(branch);
    return only?.type === "return_statement" ? only.children[0] : undefined;
  });
  // The last of a row of like guards is no different from the others.
  const previous = place.siblings[place.index - 1];
  const isInRow = previous?.type === "if_statement" && /\.isPresent\(\)\)$/.test(previous.children[0]!.text);
  const followsGuards = !present && place.siblings.slice(0, place.index).some(isGuard);
  if (!value || !fallback || isInRow) return undefined;
  if (followsGuards && file.callOf(value)?.name !== "get") return undefined;
  return {
    value,
    fallback,
    write: (code) => [stepsOf(file).putStatement(span(fork, next ?? fork), fork, write`return ${code};`)],
  };
}

/** `if (o.isPresent()) x = value;`, with `else x = fallback;` or after `T x = fallback;` */
function assignments(file: JavaFile, check: PresenceCheck): Choice | undefined {
  const { fork, present, absent } = check;
  const [first, second] = [present, absent].map((branch) => assignmentIn(file, branch));
  const place = placeOf(file, fork);
  if (!first || place?.statement !== fork) return undefined;
  if (absent && !(second && file.same(first.target, second.target))) return undefined;
  const { target, value } = first;
  const variable = variableOf(file, target);
  if (!variable) return undefined;
  const { declaration, initializer } = variable;
  const isLocal = variable.kind !== "shared";
  const isUntouched =
    declaration.parent === place.block &&
    precedes(declaration, fork) &&
    lyingIn(variable.uses, span(declaration, fork)).length === (second ? 2 : 1);
  const held = initializer && variableOf(file, initializer);
  const isSteady =
    !!initializer && (held ? isEffectivelyFinal(file, held) : file.expressionOf(initializer).kind === "constant");
  const hasOneFallback = second ? !initializer : isSteady;
  const joinsDeclaration = isLocal && isUntouched && isPlainlyDeclared(file, variable) && hasOneFallback;
  const hasValue = isLocal && (!!initializer || variable.kind === "parameter");
  // `x = o.orElse(x)` is an idiom, but behind a `map` it hides that `x` may stay as it is.
  const keepsValue = hasValue && getsIn(file, check, value)[0] === file.unwrap(value);
  const earlierValue = keepsValue ? target : undefined;
  const fallback = second?.value ?? (joinsDeclaration ? initializer : earlierValue);
  const head = joinsDeclaration ? file.textOf(span(declaration, variable.nameNode)) : target.text;
  const steps = stepsOf(file);
  const removal = joinsDeclaration ? [removeStatement(file.text, declaration)] : [];
  const returning = joinsDeclaration ? steps.returnAfter(variable, fork) : undefined;
  const put = (code: Code): Edit =>
    steps.putStatement(
      span(fork, returning ?? fork),
      fork,
      returning ? write`return ${code};` : write`${head} = ${code};`,
    );
  return fallback && { value, fallback, write: (code) => [...removal, put(code)] };
}

function isGuard(statement: JavaNode): boolean {
  return statement.type === "if_statement" && alwaysJumps(statement.field("consequence"));
}

/** `T x`, alone and with its whole type before its name. */
function isPlainlyDeclared(file: JavaFile, { declaration, declarator }: JavaVariable): boolean {
  return (
    declaration.fields("declarator").length === 1 &&
    !isInferredType(file, declaration.field("type")) &&
    !declarator.field("dimensions")
  );
}

function assignmentIn(file: JavaFile, branch: JavaNode | undefined): { target: JavaNode; value: JavaNode } | undefined {
  const only = onlyStatementOf(branch);
  const expression = only?.type === "expression_statement" ? file.expressionOf(only.children[0]!) : undefined;
  if (expression?.kind !== "assign" || expression.operator !== "=" || !expression.value) return undefined;
  return { target: expression.target, value: expression.value };
}
