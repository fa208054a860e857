/** What the built-in functions and methods return. */

import type { Call } from "#analysis/syntax";
import { type BuiltIn, builtInFunction, builtInMethod } from "#script/library";
import { isStaticCall, type Node, type ScriptFile } from "#script/syntax";
import {
  ANY,
  arrayOf,
  asAny,
  BOOLEAN,
  kindOfBuiltIn,
  NULL,
  NUMBER,
  ofKind,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./model.ts";

type Infer = (node: Node | undefined) => ScriptType;

function primitiveGivenBy(builtIn: BuiltIn | undefined): ScriptType | undefined {
  const { gives } = builtIn ?? {};
  return gives === "string" ? STRING : gives === "number" ? NUMBER : gives === "boolean" ? BOOLEAN : undefined;
}

/** What `for…of` and spreading give, which for a map is a pair. */
export function iteratedBy(type: ScriptType): ScriptType {
  return type.kind === "map" ? pairOf() : type.element();
}

function pairOf(): ScriptType {
  return ofKind("array", { minLength: 2, isSpecialArray: true });
}

/** What awaiting an expression gives, for the built-ins that promise an array. */
export function awaitedFrom(file: ScriptFile, promise: Node): ScriptType | undefined {
  const call = file.callOf(promise);
  const promisesArray =
    !!call &&
    (isStaticCall(file, call, "Promise", "all", "allSettled") || isStaticCall(file, call, "Array", "fromAsync"));
  return promisesArray ? arrayOf(() => UNKNOWN) : undefined;
}

export function producedBy(file: ScriptFile, call: Call<Node>, infer: Infer): ScriptType | undefined {
  const { receiver, name } = call;
  const global = receiver ? (receiver.type === "Identifier" ? receiver.name : undefined) : name;
  if (global !== undefined && !file.scopes.lookUp(global, call.node)) {
    const type = producedByGlobal(receiver ? `${global}.${name}` : name, call, infer);
    if (type) return type;
  }
  if (!receiver) return undefined;
  if (name === "call" && isBorrowedSlice(file, receiver)) return arrayOf(() => UNKNOWN);
  const type = infer(receiver);
  const produced = producedByMethod(file, type, call, infer);
  return produced && type.written === "any" ? asAny(produced) : produced;
}

function producedByMethod(file: ScriptFile, type: ScriptType, call: Call<Node>, infer: Infer): ScriptType | undefined {
  const { name } = call;
  switch (type.kind) {
    case "string":
      return producedByString(name);
    case "array":
    case "typed-array":
    case "set":
    case "map":
    case "iterator":
      return producedByCollection(type, call, infer);
    case "unknown":
      if (file.library.is(name, "distinctive")) return primitiveGivenBy(builtInMethod(name));
      return takesPattern(call, infer) ? producedByString(name) : undefined;
    case "number":
      return primitiveGivenBy(builtInMethod(name, "Number"));
    default:
      return undefined;
  }
}

function isBorrowedSlice(file: ScriptFile, method: Node): boolean {
  return method.type === "MemberExpression" && /^(?:Array\.prototype|\[\])\.slice$/.test(file.textOf(method));
}

/** `split(",")`, `split(/,/)` and `matchAll(/x/g)` show their receiver to be a string. */
function takesPattern({ name, args: [pattern] }: Call<Node>, infer: Infer): boolean {
  const isRegExp = pattern?.type === "Literal" && "regex" in pattern;
  if (name === "split") return isRegExp || infer(pattern).kind === "string";
  return name === "matchAll" && isRegExp;
}

function producedByGlobal(path: string, { args }: Call<Node>, infer: Infer): ScriptType | undefined {
  const [first, second] = args;
  switch (path) {
    case "JSON.parse":
      return ANY;
    case "Array.from":
      return arrayOf(() => (second ? infer(second).result() : iteratedBy(infer(first))));
    case "Array.of":
    case "Object.getOwnPropertySymbols":
    case "Reflect.ownKeys":
      return arrayOf(() => UNKNOWN);
    case "Object.values":
      return arrayOf(() => infer(first).member("[computed]"));
    case "Array":
      return arrayOf(() => UNKNOWN);
    case "Map.groupBy":
      return ofKind("map", { element: () => arrayOf(() => iteratedBy(infer(first))) });
    case "Object.keys":
    case "Object.getOwnPropertyNames":
      return arrayOf(() => STRING);
    case "Object.entries":
      return arrayOf(pairOf);
    case "Object.freeze":
      return { ...infer(first), isReadonly: true };
    case "Iterator.from":
      return ofKind("iterator", { element: () => iteratedBy(infer(first)) });
    default:
      if (kindOfBuiltIn(path.replace(/\.(?:from|of)$/, "")) === "typed-array")
        return ofKind("typed-array", { element: () => (path.startsWith("Big") ? UNKNOWN : NUMBER) });
      return primitiveGivenBy(builtInFunction(path));
  }
}

function producedByString(name: string): ScriptType | undefined {
  if (name === "split") return arrayOf(() => STRING);
  if (name === "match") return unionOf([arrayOf(() => UNKNOWN), NULL]);
  if (name === "matchAll") return ofKind("iterator", { element: () => arrayOf(() => UNKNOWN) });
  return primitiveGivenBy(builtInMethod(name, "String"));
}

function producedByCollection(type: ScriptType, { name, args }: Call<Node>, infer: Infer): ScriptType | undefined {
  const element = (): ScriptType => type.element();
  const flattened = (part: ScriptType): ScriptType => (part.kind === "array" ? part.element() : part);
  const method = builtInMethod(name);
  if (method?.gives === "receiver") return type;
  if (method?.gives === "same") return ofKind(type.kind, { element });
  if (method?.gives === "element") return unionOf([element(), UNDEFINED]);
  switch (name) {
    case "map":
      return ofKind(type.kind, { element: () => infer(args[0]).result() });
    case "flatMap":
      return ofKind(type.kind, { element: () => flattened(infer(args[0]).result()) });
    case "concat":
      return arrayOf(() => unionOf([element(), ...args.map((arg) => flattened(infer(arg)))]));
    case "flat":
    case "fill":
    case "with":
    case "toSpliced":
    case "union":
    case "symmetricDifference":
      return ofKind(type.kind);
    case "toArray":
      return arrayOf(element);
    case "values":
      return ofKind("iterator", { element });
    case "keys":
      return ofKind("iterator", {
        element: () => (type.kind === "set" ? element() : type.kind === "map" ? UNKNOWN : NUMBER),
      });
    case "entries":
      return ofKind("iterator", { element: pairOf });
    default:
      return primitiveGivenBy(method);
  }
}
