import type { Constant } from "#analysis/syntax";
import type { JavaNode } from "./node.ts";

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };

/** The value of a literal. A `char` is a string, and a `long` is a bigint only where a number cannot hold it. */
export function literalOf(node: JavaNode): { value: Constant } | undefined {
  switch (node.type) {
    case "true":
    case "false":
      return { value: node.type === "true" };
    case "null_literal":
      return { value: null };
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return { value: integerOf(node) };
    case "decimal_floating_point_literal": {
      const value = parseFloat(node.text.replaceAll("_", ""));
      return { value: /f$/i.test(node.text) ? Math.fround(value) : value };
    }
    case "character_literal":
    case "string_literal":
      return node.text.startsWith('"""') ? undefined : { value: unescape(node.text.slice(1, -1)) };
    default:
      return undefined;
  }
}

/** Also `-1`, which the grammar reads as an operator and a literal. */
export function signedLiteralOf(node: JavaNode): { value: Constant } | undefined {
  return /^-[1-9]\d{0,14}$/.test(node.text) ? { value: Number(node.text) } : literalOf(node);
}

function integerOf({ type, text }: JavaNode): number | bigint {
  const digits = BigInt(text.replace(/_|l$/gi, "").replace(/^0(?=\d)/, "0o"));
  const value = type === "decimal_integer_literal" ? digits : BigInt.asIntN(/l$/i.test(text) ? 64 : 32, digits);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Java reads Unicode escapes first, so one of them may begin an ordinary escape. */
function unescape(text: string): string {
  return text
    .replace(/\\\\|\\u+([\da-fA-F]{4})/g, (match, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : match,
    )
    .replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/g, (_match, octal: string | undefined, char: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char),
    );
}
