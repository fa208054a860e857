/** Only TypeScript keeps a collection to the type of its first elements. In JavaScript, its uses have to show that. */

import { callGiven, callOn, type Variable } from "#analysis/syntax";
import { builtInFunction, builtInMethod, isPure } from "#script/library";
import { isTested, isWritten, keyOf, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { type ScriptType, unionOf, UNKNOWN } from "./model.ts";
import { iteratedBy } from "./producers.ts";
import { typeOf } from "./type-of.ts";

export function withAddedElements(file: ScriptFile, { reads }: Variable<Node>, type: ScriptType): ScriptType {
  if (file.isTypeScript || !/^(?:array|set|map)$/.test(type.kind)) return type;
  function element(): ScriptType {
    const first = type.element();
    return first.kind === "unknown" ? first : unionOf([first, ...reads.flatMap((read) => addedAt(file, read))]);
  }
  return { ...type, element };
}

function addedAt(file: ScriptFile, read: Node): ScriptType[] {
  const use = withWrappers(read);
  const call = callOn(file, use);
  if (call && !builtInMethod(call.name)) return [UNKNOWN];
  if (call) {
    const { name, args, node } = call;
    const given = name === "fill" ? args.slice(0, 1) : file.library.is(name, "adds") ? args : [];
    const values = given.slice(name === "splice" ? 2 : name === "set" ? 1 : 0);
    const handsOn = builtInMethod(name)?.gives === "receiver" || name === "fill" || name === "set";
    return [...values.map((value) => typeOfArgument(file, value)), ...(handsOn ? addedAt(file, node) : [])];
  }
  const access = use.parent;
  if (access?.type !== "MemberExpression") return isOnlyRead(file, use) ? [] : [UNKNOWN];
  if (!isWritten(access) || keyOf(access) === "length") return [];
  const { parent: write } = access;
  return [write.type === "AssignmentExpression" && write.operator === "=" ? typeOf(file, write.right) : UNKNOWN];
}

function typeOfArgument(file: ScriptFile, value: Node): ScriptType {
  return value.type === "SpreadElement" ? iteratedBy(typeOf(file, value.argument)) : typeOf(file, value);
}

export function isOnlyRead(file: ScriptFile, use: Node): boolean {
  const { parent } = use;
  switch (parent?.type) {
    case "ExpressionStatement":
    case "ForOfStatement":
    case "SpreadElement":
    case "BinaryExpression":
    case "UnaryExpression":
      return true;
    case "ReturnStatement":
      // The function is then done with a collection of its own.
      return file.functionOf(use) === file.functionOf(file.scopes.variableOf(rootNameOf(file, use))?.declarator ?? use);
    case "VariableDeclarator":
      return parent.id.type !== "Identifier";
    case "NewExpression":
      return !!builtInFunction(`new.${file.textOf(parent.callee)}`);
    case "CallExpression": {
      const callee = file.textOf(parent.callee);
      return (
        callee.startsWith("console.") || isPure(builtInFunction(callee)) || callGiven(file, use)?.name === "concat"
      );
    }
    default:
      return isTested(use);
  }
}

function rootNameOf(file: ScriptFile, use: Node): Node {
  const receiver = file.callOf(use)?.receiver;
  return receiver ? rootNameOf(file, receiver) : use;
}
