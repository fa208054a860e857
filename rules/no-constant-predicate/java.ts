import type { Domain, Value } from "#analysis/predicates";
import { subtreeOf } from "#analysis/syntax";
import { isCollectorCall, streamEndingAt } from "#java/idioms";
import {
  isEffectivelyFinal,
  isIntegral,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  typeNamedBy,
  unboxed,
  valueOf,
  variableOf,
} from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { printerOf } from "#java/write";
import { conditionsOf, faultyLogic, type Found, type Language, sameReturns, unreadElement } from "./conditions.ts";

const MATCHERS = ["filter", "anyMatch", "allMatch", "noneMatch", "removeIf", "partitioningBy", "filtering"];
/** These often wait for something outside the stream, so they need not read the element. */
const CUTTERS = ["takeWhile", "dropWhile"];

export function* java(file: JavaFile): Generator<Found> {
  const language = languageOf(file);
  for (const call of file.calls(...MATCHERS, ...CUTTERS)) {
    const [argument] = call.args;
    const callback = argument && file.callbackOf(argument);
    if (!argument || callback?.parameters.length !== 1) continue;
    const site = { call, argument, callback };
    const variables = callback.parameters.flatMap(({ variable }) => variable ?? []);
    const unread = unreadElement(file, site, variables);
    const found =
      faultyLogic(language, site, conditionsOf(language, site)) ??
      sameReturns(file, site) ??
      (unread && testsEachElement(file, call) && !readsChangingField(file, callback.body) ? unread : undefined);
    if (found && !(call.receiver && isOwnClass(file, call.receiver))) yield found;
  }
}

function isOwnClass(file: JavaFile, receiver: JavaNode): boolean {
  const type = typeOf(file, receiver);
  return !!type?.declaration && !isSubtype(file, type, "java.util.Collection");
}

/** `optional.filter(x -> flag)` is the way to keep a value on a condition. */
function testsEachElement(file: JavaFile, { name, node, receiver }: JavaCall): boolean {
  if (CUTTERS.includes(name)) return false;
  return name === "removeIf" || isCollectorCall(file, node, name) || (!!receiver && !!streamKindOf(file, receiver));
}

/** A stream is lazy, so a later stage or another thread can change a flag between two elements. */
function readsChangingField(file: JavaFile, body: JavaNode): boolean {
  return [...subtreeOf(file, body)].some((node) => {
    const variable = variableOf(file, node);
    const typeName = variable && typeOf(file, node)?.name;
    if (!variable || !typeName) return false;
    const isFlag = typeName === "boolean" && variable.kind === "shared" && !isEffectivelyFinal(file, variable);
    return isFlag || /Atomic|^\[\]$/.test(typeName);
  });
}

function languageOf(file: JavaFile): Language<JavaNode> {
  return {
    reader: file,
    printer: printerOf(file),
    constantOf: (node) => constantOf(file, node),
    domainOf: (node) => domainOf(file, node),
    mayTestForNaN(value, operator, by) {
      const type = unboxed(typeOf(file, value));
      return by === "operator" && (type ? /^(?:double|float)$/.test(type.name) : operator === "!=");
    },
    isRepeatable({ name, node }) {
      const stream = name === "anyMatch" ? streamEndingAt(file, node) : undefined;
      const isPlain = stream?.steps.length === 1 && stream.through.length === 0 && !!file.callOf(stream.source);
      return isPlain && !!stream.collection && file.effectsOf(stream.collection).length === 0;
    },
  };
}

function constantOf(file: JavaFile, node: JavaNode): Value | undefined {
  const value = valueOf(file, node);
  const expression = file.expressionOf(value);
  if (expression.kind === "constant") {
    const isChar = value.type === "character_literal";
    return { literal: isChar ? String(expression.value).charCodeAt(0) : expression.value };
  }
  const variable = variableOf(file, value);
  if (variable) {
    const { type, parent } = variable.declaration;
    return type === "enum_constant" ? { owner: `${parent?.range[0]}`, member: variable.name } : undefined;
  }
  // The constants of another file's class are taken to differ.
  if (expression.kind !== "member" || value.type !== "field_access" || !/^[A-Z][A-Z\d_]*$/.test(expression.name))
    return undefined;
  const owner = typeNamedBy(file, expression.of)?.name;
  if (owner === "java.lang.Boolean") return { literal: expression.name === "TRUE" };
  return owner && !isLimit(expression.name) ? { owner, member: expression.name } : undefined;
}

/** Names that may well be another name for a constant of the same class. */
function isLimit(name: string): boolean {
  return /^(?:DEFAULT|MIN|MAX|FIRST|LAST|LATEST)(?:_|$)/.test(name);
}

function domainOf(file: JavaFile, node: JavaNode): Domain {
  if (!isIntegral(typeOf(file, node))) return "real";
  const expression = file.expressionOf(node);
  const owner = expression.kind === "size" ? typeOf(file, expression.of) : undefined;
  return owner && /^java\.(?:util|lang)\.|^\[\]$/.test(owner.name) ? "count" : "integer";
}
