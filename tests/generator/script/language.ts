import type { Language } from "../compose.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { PATTERNS } from "./patterns.ts";
import { DECLARATIONS, SURROUNDINGS } from "./surroundings.ts";

/** What stands between ‹ and › is TypeScript only. */
const TYPE_SYNTAX = /‹[^‹›]*›/g;

export const SCRIPT: Language = {
  patterns: PATTERNS,
  declarations: DECLARATIONS,
  grammar: {
    axes: { ...EXPRESSIONS, ...SURROUNDINGS },
    earlier: { exit: "console.log(@);" },
    shared: ["element", "source", "frame", "xs", "S", "list", "E"],
    even: [
      "pattern",
      "dialect",
      "element",
      "test",
      "own",
      "key",
      "text",
      "mapping",
      "order",
      "ask",
      "first",
      "copy",
      "guard",
      "number",
      "string",
      "each",
      "value",
      "D",
      "spread",
      "member",
      "afterwards",
      "nesting",
      "walk",
      "sink",
      "puncture",
      "patch",
    ],
  },
  assemble(template, { PARAMETERS, LOCALS, HOISTED, HELPERS, TYPES }, expand) {
    const [extension, typing] = expand("$dialect").split(" ") as ["ts" | "js", string?];
    const parameters = Object.entries(PARAMETERS).map(([name, entry]) => [name, ...entry.split(" ← ")]);
    const names = Object.keys(TYPES).join(", ");
    const isImported = names !== "" && expand("$typesAre") === "elsewhere";
    const types = isImported ? `import type { ${names} } from "./model";` : Object.values(TYPES).join(" ");
    const doc = `/** ${parameters.map(([name, type]) => `@param {${type}} ${name}`).join("⏎")} */⏎`;
    const text = template
      .replaceAll("PARAMETERS", parameters.map(([name, type]) => `${name}‹: ${type}›`).join(", "))
      .replaceAll("ARGUMENTS", Object.keys(PARAMETERS).join(", "))
      .replaceAll("DOC", extension === "js" ? doc : "")
      .replace("LOCALS", () => Object.values(LOCALS).join(" "))
      .replace("HOISTED", () => Object.values(HOISTED).join(" "))
      .replace("HELPERS", () => `‹${types}› ${Object.values(HELPERS).join(" ")}`);
    return {
      text: extension === "js" ? text.replace(TYPE_SYNTAX, "") : text.replace(/[‹›]/g, ""),
      beside: `[${parameters.map(([, , value]) => value).join(", ")}]`,
      extension,
      flags: extension === "js" ? "strict" : expand("$flags"),
      isTyped: typing === "typed",
    };
  },
};
