import { join } from "node:path";
import { FileCache } from "#files";
import { catalogs } from "./gradle-catalog.ts";
import { itemsIn, type Statement } from "./gradle-script.ts";

/** Each text that an expression may have, with `UNKNOWN` for a part that is not plain. */
export type Evaluate = (expression: string) => readonly string[];

/** Between the items of a list. */
export const ALSO = "\n";
const UNKNOWN = "?";
const MOST_VALUES = 20;
const LONGEST_VALUE = 10_000;

/** Conversions, which keep the value of what they wrap. */
const WRAPPERS = [
  /^(?:JavaLanguageVersion\.of|JavaVersion\.toVersion|Integer\.(?:parseInt|valueOf))? ?\((.*)\)$/,
  /^(.*)\.(?:get|toInt|toInteger|toString|asInt|asProvider|getMajorVersion)\(\)$/,
  /^(.*)(?: as \w+|!!|\.majorVersion|\.requiredVersion)$/,
  /^(?:(?:project|rootProject|ext|extra|java|providers)\.)+(.*)$/,
  /^(?:property|findProperty|gradleProperty|properties|ext|extra)[([]["']([\w.-]+)["'][)\]]$/,
  /^[\w.]+ ?= ?([^=].*)$/,
];

/** `def a = 1`, `val a: Int = 1`, `ext.a = 1`, `extra["a"] = 1`, `set("a", 1)`, `val a by extra(1)` */
const DEFINITIONS = [
  /^(?:\w+ )*(?:(?:project|rootProject|ext|java)\.)*([\w.]+)(?: ?: ?[\w?]+)? ?\+?= ?([^=~].*)$/,
  /^(?:\w+\.)*(?:ext|extra)\[["']([\w.-]+)["']\] ?= ?(.*)$/,
  /^(?:(?:\w+\.)*(?:ext|extra)\.)?set\(["']([\w.-]+)["'], ?(.*)\)$/,
  /^va[lr] (\w+)(?: ?: ?\w+)? by extra\((.*)\)$/,
];

const properties = new FileCache((text) => [...text.matchAll(/^[ \t]*([\w.-]+)[ \t]*[=: ][ \t]*(.*)/gm)]);

/** The folders are the project's and those above it, the build's root last. A name may have any value it is ever given. */
export function evaluatorOf(statements: readonly Statement[], folders: readonly string[]): Evaluate {
  const definitions = definitionsIn(statements, folders);
  const known = new Map<string, readonly string[]>();

  function evaluate(expression: string): readonly string[] {
    const text = expression.trim();
    if (!known.has(text) && known.size < 2000) {
      // What a definition that leads back to itself finds.
      known.set(text, [UNKNOWN]);
      const values = [...new Set(valuesOf(text))];
      if (values.length <= MOST_VALUES) known.set(text, values);
    }
    return known.get(text) ?? [UNKNOWN];
  }

  function valuesOf(text: string): readonly string[] {
    const literal = /^([\d.]+)$|^'([^']*)'$|^(?:[\w.]+\.)?JavaVersion\.VERSION_(?:1_)?(\d+)$/.exec(text);
    if (literal) return [literal[1] ?? literal[2] ?? literal[3]!];
    if (/^"(?:\$\{[^{}]*\}|[^"$]|\$\w)*"$/.test(text)) return interpolated(text.slice(1, -1));
    if (/^(?:listOf\(.*\)|\[.*\])$/.test(text)) return joined(itemsIn(text.replace(/^listOf/, "")).map(evaluate), ALSO);
    const inner = WRAPPERS.map((wrapper) => wrapper.exec(text)?.[1]).find((match) => match !== undefined);
    if (inner !== undefined) return evaluate(inner);
    const [, catalog, accessor] = /^(\w+)\.([\w.]+)$/.exec(text) ?? [];
    const listed = accessor && catalogs.get(join(folders.at(-1)!, "gradle", `${catalog}.versions.toml`))?.get(accessor);
    return listed ? [listed.join(ALSO)] : (definitions.get(text)?.flatMap(evaluate) ?? [UNKNOWN]);
  }

  function interpolated(template: string): readonly string[] {
    const parts = template.split(/(\$\{[^{}]*\}|\$\w+(?:\.[a-z]\w*)*)/);
    return joined(
      parts.map((part, index) => (index % 2 === 0 ? [part] : evaluate(part.replace(/^\$\{?|\}$/g, "")))),
      "",
    );
  }

  return evaluate;
}

/** Each way to take one value of each part. */
function joined([first = [""], ...parts]: readonly (readonly string[])[], separator: string): readonly string[] {
  return parts.reduce((starts, ends) => {
    const texts = starts.flatMap((start) => ends.map((end) => start + separator + end));
    return texts.length > MOST_VALUES || texts.some(({ length }) => length > LONGEST_VALUE) ? [UNKNOWN] : texts;
  }, first);
}

function definitionsIn(statements: readonly Statement[], folders: readonly string[]): Map<string, string[]> {
  const definitions = new Map<string, string[]>();
  const define = (name: string, value: string): void => {
    definitions.set(name, [...(definitions.get(name) ?? []), value]);
    // `versions = [guava: "31.1-jre"]`
    for (const item of value.startsWith("[") ? itemsIn(value) : []) {
      const [, key, entry] = /^["']?(\w+)["']? ?: ?(.*)$/.exec(item) ?? [];
      if (entry !== undefined) define(`${name}.${key}`, entry);
    }
  };
  for (const folder of folders) {
    for (const [, name, value] of properties.get(join(folder, "gradle.properties")) ?? []) {
      define(name!, `'${value!.trim()}'`);
    }
  }
  for (const { text } of statements) {
    const unconditional = text.replace(/^(?:else )?if ?\(.*?\) (?=[\w.]+ ?=[^=])|^else /, "");
    const [, name, value] = DEFINITIONS.map((form) => form.exec(unconditional)).find((match) => match) ?? [];
    // `val a = property("a")` only passes a property on.
    const isAlias =
      /\b(?:property|findProperty|gradleProperty|properties)[([]["']([\w.-]+)["'][)\]](?: as \w+|\.\w+\(\))*$/;
    if (name && value && isAlias.exec(value)?.[1] !== name) define(name, value);
  }
  return definitions;
}
