/** `for…of` also walks sets, maps and iterators, which lack the array methods. Without types, the file gives hints. */

import type { Walk } from "#analysis/loops";
import { textHas, variableOf } from "#analysis/syntax";
import { says, singularOf } from "#analysis/vocabulary";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";

const USE = /(?<![\w$])([\w$]+)(?:\(\))?[!?]?\.(\w+)/g;
const MADE_AS_SET = /(?<![\w$])([\w$]+)\s*[=:]\s*new \w*(?:Set|Map)\b/g;

/** The names of variables and properties, by how the file uses something of that name. */
interface Uses {
  readonly asArray: Set<string>;
  readonly asSet: Set<string>;
}

const cache = new WeakMap<ScriptFile, Uses>();

/** Whether a loop's source, of unknown type, is too likely to be no array for a rewrite to be worth showing. */
export function mayBeOtherIterable(file: ScriptFile, { source, form, binding }: Walk<Node>): boolean {
  if (form === "indexed" || typeOf(file, source).kind !== "unknown") return false;
  const variable = variableOf(file, source);
  const name = nameOf(file, source);
  const { asArray, asSet } = usesIn(file);
  if (isUsedAsArray(file, source)) return false;
  if (asSet.has(name) || (form === "callback" && mayOnlyHaveForEach(file, source))) return true;
  if (!variable && says(name, "gives-no-array") && (!!file.callOf(source) || !asArray.has(name))) return true;
  if (asArray.has(name)) return false;
  const takesPairs = form === "for-each" && binding?.type === "ArrayPattern" && binding.elements.length === 2;
  const declaration = variable?.kind === "parameter" ? file.textOf(variable.declarator) : name;
  const isNamedSo = says(declaration, "no-array");
  const fileHasSets = asSet.size > 0 || textHas(file, /\b(?:Set|Map|Iterable)</);
  return takesPairs || isNamedSo || (fileHasSets && variable?.kind !== "parameter");
}

/** Whether the function does with this very value what only an array allows. `forEach` is not that. */
export function isUsedAsArray(file: ScriptFile, value: Node): boolean {
  const scope = file.functionOf(variableOf(file, value)?.declarator ?? value) ?? file.sourceCode.ast;
  const path = file.textOf(value).replace(/\W/g, "\\$&");
  const uses = file.textOf(scope).matchAll(new RegExp(`(?<![\\w$.])${path}[!?]?\\.(\\w+)`, "g"));
  return [...uses].some(([, member]) => says(member, "array-member"));
}

/** `doc.forEach(…)`, where `doc` is one thing by its name, of a type that the file does not show. */
export function mayOnlyHaveForEach(file: ScriptFile, value: Node): boolean {
  const name = nameOf(file, value);
  const { kind, written } = typeOf(file, value);
  const isOneThing = written === undefined ? says(name, "tree") : !singularOf(name);
  return kind === "unknown" && isOneThing && !usesIn(file).asArray.has(name);
}

function nameOf(file: ScriptFile, value: Node): string {
  return file.callOf(value)?.name ?? /[\w$]*$/.exec(file.textOf(file.unwrap(value)))?.[0] ?? "";
}

function usesIn(file: ScriptFile): Uses {
  const known = cache.get(file);
  if (known) return known;
  const uses = { asArray: new Set<string>(), asSet: new Set<string>() };
  for (const [, name = "", member = ""] of file.text.matchAll(USE)) {
    if (says(member, "array-member")) uses.asArray.add(name);
    else if (says(member, "set-member")) uses.asSet.add(name);
  }
  for (const [, name = ""] of file.text.matchAll(MADE_AS_SET)) uses.asSet.add(name);
  cache.set(file, uses);
  return uses;
}
