const MAX_DEPTH = 8;

/** One line that tells values apart. An object in `names` is shown by name, so that a copy of it differs. */
export function show(value, names = new Map(), depth = 0) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "function";
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (names.has(value) && !Array.isArray(value)) return names.get(value);
  if (depth > MAX_DEPTH) return "…";

  const inner = (part) => show(part, names, depth + 1);
  if (Array.isArray(value)) return `${names.get(value) ?? ""}[${value.map(inner).join(", ")}]`;
  const kind = value[Symbol.toStringTag] ?? value.constructor?.name ?? "null-prototype";
  if (Symbol.iterator in value) return `${kind} [${Array.from(value, inner).join(", ")}]`;
  const entries = Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}: ${inner(part)}`);
  return `${kind} {${entries.join(", ")}}`;
}
