/** The parts that differ by construction from one element of a list to the next, so that no tie on them can occur. */

import { ancestorsOf, type Call, callOn, contains, originOf, type Variable, variableOf } from "#analysis/syntax";
import { arrayMethods } from "#script/library";
import { isStaticCall, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { IDENTITY_PATHS } from "../broken-contract.ts";

type Path = readonly (string | number)[];

const WHOLE_ELEMENT: Path = [];
const MAP_NAME = /(?:\bm|M)ap$|[a-z]By[A-Z]\w*$/;
const MOST_HOPS = 12;

/** Equal primitives cannot be told apart, and neither can an object from itself. Two dates for one moment can. */
export function distinctPathsOf(file: ScriptFile, list: Node): Path[] {
  const element = typeOf(file, list).element();
  const isDate = element.kind === "object" && element.member("getTime").kind === "object";
  return [...(isDate ? [] : [WHOLE_ELEMENT]), ...IDENTITY_PATHS, ...uniquePathsOf(file, list, MOST_HOPS)];
}

function uniquePathsOf(file: ScriptFile, list: Node | undefined, hops: number): Path[] {
  if (!list || hops === 0) return [];
  const origin = originOf(file, list);
  const { kind } = typeOf(file, origin);
  if (kind === "map" || (kind === "unknown" && MAP_NAME.test(file.textOf(origin)))) return [[0]];
  if (kind === "set") return [WHOLE_ELEMENT];
  if (origin.type !== "ArrayExpression") {
    const call = file.callOf(origin);
    return call ? pathsFromCall(file, call, hops - 1) : [];
  }
  const [only, ...others] = origin.elements;
  if (!only) return pathsFromLoop(file, file.variableInitializedBy(origin), hops - 1);
  return only.type === "SpreadElement" && others.length === 0 ? uniquePathsOf(file, only.argument, hops - 1) : [];
}

function pathsFromCall(file: ScriptFile, call: Call<Node>, hops: number): Path[] {
  const { name, receiver, args } = call;
  if (name === "entries" || name === "toPairs") return [[0]];
  if (name === "keys" || name === "getOwnPropertyNames") return [WHOLE_ELEMENT];
  if (name === "values") return pathsFromMapKeys(file, variableOf(file, receiver));
  if (file.library.is(name, "keeps-elements")) return uniquePathsOf(file, receiver, hops);
  const isArrayFrom = isStaticCall(file, call, "Array", "from");
  if (!isArrayFrom && name !== "map") return [];
  const [source, mapper] = isArrayFrom ? args : [receiver, args[0]];
  const unique = uniquePathsOf(file, source, hops);
  if (!mapper) return unique;
  const { result, parameters: [element, index] = [] } = file.callbackOf(mapper) ?? {};
  return pathsHolding(file, result, [index?.node, ...uniqueNamesIn(element?.node, unique)]);
}

/** `for (const [name, count] of counts) rows.push({ name, count })` */
function pathsFromLoop(file: ScriptFile, list: Variable<Node> | undefined, hops: number): Path[] {
  const [push, ...others] = callsOn(file, list, arrayMethods.namesOf("adds"));
  if (!list || push?.args.length !== 1 || others.length > 0) return [];
  const around = [...ancestorsOf(file, push.node)].filter((node) => !contains(node, list.declarator));
  const [loop, ...outer] = around.filter((node) => file.isLoop(node));
  if (loop?.type !== "ForOfStatement" || outer.length > 0 || loop.left.type !== "VariableDeclaration") return [];
  const names = uniqueNamesIn(loop.left.declarations[0].id, uniquePathsOf(file, loop.right, hops));
  return pathsHolding(file, push.args[0], names);
}

/** `byPath.set(path, { path, size })`, where nothing else fills the map. */
function pathsFromMapKeys(file: ScriptFile, map: Variable<Node> | undefined): Path[] {
  const [set, ...others] = callsOn(file, map, ["set"]);
  const [key, value] = set?.args ?? [];
  const name = variableOf(file, key);
  return name && others.length === 0 ? pathsHolding(file, value, [name.declarator]) : [];
}

function callsOn(file: ScriptFile, variable: Variable<Node> | undefined, names: readonly string[]): Call<Node>[] {
  return variable?.reads.flatMap((read) => callOn(file, read) ?? []).filter(({ name }) => names.includes(name)) ?? [];
}

/** The names in a parameter or pattern that receive a unique part of an element. */
function uniqueNamesIn(binding: Node | undefined, unique: readonly Path[]): (Node | null | undefined)[] {
  return unique.map(([step, ...deeper]) => {
    if (step === undefined) return binding;
    return typeof step === "number" && deeper.length === 0 && binding?.type === "ArrayPattern"
      ? binding.elements[step]
      : undefined;
  });
}

/** Where an object or array literal puts the values of these names. */
function pathsHolding(
  file: ScriptFile,
  literal: Node | undefined,
  names: readonly (Node | null | undefined)[],
): Path[] {
  const isUnique = (value: Node | null): boolean => {
    const variable = variableOf(file, value ?? undefined);
    return (
      !!variable &&
      [variable.declarator, file.scopes.bindingOf(variable)?.identifiers[0]].some(
        (node) => node && names.includes(node),
      )
    );
  };
  const made = literal && file.unwrap(literal);
  if (made?.type === "ArrayExpression")
    return made.elements.flatMap((value, index) => (isUnique(value) ? [[index]] : []));
  if (made?.type !== "ObjectExpression") return [];
  return made.properties.flatMap((part) =>
    part.type === "Property" && isUnique(part.value) ? [[keyOf(part) ?? ""]] : [],
  );
}
