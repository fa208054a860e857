import type { Term, TextFunction } from "./term.ts";

export const LENGTH: TextFunction = { apply: (text) => text.length, samples: ["aa", "bb", "aaa"], isLength: true };

const LOWER: TextFunction = { apply: (text) => text.toLowerCase(), samples: ["A", "B"] };
const UPPER: TextFunction = { apply: (text) => text.toUpperCase(), samples: ["A", "B"] };
const TRIM: TextFunction = { apply: (text) => text.trim(), samples: [" a", " b"] };

const CONVERSIONS = new Map([
  ["toLowerCase", LOWER],
  ["toLocaleLowerCase", LOWER],
  ["toUpperCase", UPPER],
  ["toLocaleUpperCase", UPPER],
  ["trim", TRIM],
  ["strip", TRIM],
]);

/** The string method that a call is, if its arguments are fixed. */
export function textFunctionOf(name: string, args: readonly Term[]): TextFunction | undefined {
  const [first] = args;
  if (!first) return CONVERSIONS.get(name);
  if (args.length > 1 || first.kind !== "constant" || typeof first.value !== "string") return undefined;
  const part = first.value;
  switch (name) {
    case "startsWith":
      return { apply: (text) => text.startsWith(part), samples: [part, `${part}a`, `${part}b`] };
    case "endsWith":
      return { apply: (text) => text.endsWith(part), samples: [`a${part}`, `b${part}`, `z${part}`] };
    case "includes":
    case "contains":
      return { apply: (text) => text.includes(part), samples: [part, `a${part}`, `z${part}`] };
    default:
      return undefined;
  }
}
