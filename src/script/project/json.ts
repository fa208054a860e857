import { existsSync } from "node:fs";
import type { ParseError } from "jsonc-parser";
import { FileCache } from "#files";
import { load } from "./tools.ts";

export type Fields = Readonly<Record<string, unknown>>;

export interface JsonFile {
  readonly fields: Fields;
  /** If not, the fields are those that could be made out, and a missing one may have been lost. */
  readonly isWhole: boolean;
}

export const UNREADABLE: JsonFile = { fields: {}, isWhole: false };

const files = new FileCache((text): JsonFile => {
  const errors: ParseError[] = [];
  const value: unknown = load("jsonc-parser").parse(text, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  return { fields: fieldsOf(value), isWhole: errors.length === 0 };
});

/** None if there is no such file. Comments and trailing commas are allowed. */
export function readJson(path: string): JsonFile | undefined {
  return files.get(path) ?? (existsSync(path) ? UNREADABLE : undefined);
}

export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : {};
}

/** The strings of a list, or a string that stands alone. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
