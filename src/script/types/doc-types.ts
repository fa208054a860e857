/** Type expressions as JSDoc writes them: `string[]`, `Array.<number>`, `?Set<User>`, `(a | b)=`. */

import type { Node, ScriptFile } from "#script/syntax";
import { builtInType, instanceOf } from "./annotations.ts";
import {
  arrayOf,
  BOOLEAN,
  NULL,
  NUMBER,
  ofKind,
  type ScriptType,
  STRING,
  UNDEFINED,
  unionOf,
  UNKNOWN,
} from "./model.ts";

const LONGEST_TYPE = 400;

const KEYWORDS = new Map<string, ScriptType>([
  ["string", STRING],
  ["number", NUMBER],
  ["bigint", ofKind("bigint")],
  ["boolean", BOOLEAN],
  ["true", BOOLEAN],
  ["false", BOOLEAN],
  ["null", NULL],
  ["undefined", UNDEFINED],
  ["void", UNDEFINED],
]);

/** What the text means at a place. Any form that is not read here is unknown. */
export function docType(file: ScriptFile, written: string, at: Node): ScriptType {
  const text = written.trim();
  if (text.length > LONGEST_TYPE || isFunctionType(text)) return UNKNOWN;
  const inner = (part: string): ScriptType => docType(file, part, at);
  if (text.startsWith("...")) return arrayOf(() => inner(text.slice(3)));
  if (text.endsWith("=")) return unionOf([inner(text.slice(0, -1)), UNDEFINED]);
  const alternatives = splitAtTopLevel(text, "|");
  if (alternatives.length > 1) return { ...unionOf(alternatives.map(inner)), isUnion: true };
  if (splitAtTopLevel(text, "&").length > 1) return UNKNOWN;
  if (/^\?.|.\?$/.test(text)) return unionOf([inner(text.replace(/^\?|\?$/, "")), NULL, UNDEFINED]);
  if (text.startsWith("!")) return inner(text.slice(1));
  if (text.startsWith("readonly ")) return { ...inner(text.slice("readonly ".length)), isReadonly: true };
  if (text.endsWith("[]")) return arrayOf(() => inner(text.slice(0, -2)));
  if (/^\(.*\)$/.test(text)) return inner(text.slice(1, -1));
  if (/^(["'])[^"']*\1$/.test(text)) return STRING;
  const [, name, args = ""] = /^([\w$]+)(?:\.?<(.*)>)?$/.exec(text) ?? [];
  if (name === undefined) return UNKNOWN;
  const given = splitAtTopLevel(args, ",").map((arg) => () => inner(arg));
  return typeNamed(file, name, given, at);
}

function typeNamed(file: ScriptFile, name: string, args: readonly (() => ScriptType)[], at: Node): ScriptType {
  const binding = file.scopes.lookUp(name, at);
  const declaration = binding?.defs[0]?.node;
  if (declaration?.type === "ClassDeclaration") return instanceOf(file, declaration);
  if (binding && /^[A-Z]/.test(name)) return UNKNOWN;
  return KEYWORDS.get(name.toLowerCase()) ?? builtInType(name === "array" ? "Array" : name, args);
}

/** `(x: T) => U[]` and `function(T): U[]` end as an array's type does. */
function isFunctionType(text: string): boolean {
  return splitAtTopLevel(text.replaceAll("=>", ":"), ":").length > 1;
}

function splitAtTopLevel(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/=>|"[^"]*"|'[^']*'|[^\w\s]/g)) {
    if ("([{<".includes(token)) depth++;
    else if (")]}>".includes(token)) depth--;
    else if (token === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}
