import type { Language } from "../compose.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { PATTERNS } from "./patterns.ts";
import { DECLARATIONS, SURROUNDINGS } from "./surroundings.ts";

export const JAVA: Language = {
  patterns: PATTERNS,
  declarations: DECLARATIONS,
  grammar: {
    axes: { ...EXPRESSIONS, ...SURROUNDINGS },
    earlier: { exit: "System.out.println(@);" },
    shared: ["element", "source", "frame", "xs", "S", "P"],
    even: [
      "pattern",
      "element",
      "test",
      "own",
      "key",
      "text",
      "mapping",
      "order",
      "ask",
      "end",
      "optional",
      "presence",
      "guard",
      "number",
      "string",
      "add",
      "D",
      "value",
      "equal",
    ],
  },
  assemble(template, { PARAMETERS, LOCALS, MEMBERS, TYPES, ACCESSORS, IMPORTS }, expand) {
    const types = Object.values(TYPES).join(" ").replace("ACCESSORS", Object.values(ACCESSORS).join(" "));
    const isHidden = types !== "" && expand("$typesAre") === "elsewhere";
    const text = template
      .replaceAll("PARAMETERS", Object.values(PARAMETERS).join(", "))
      .replaceAll("ARGUMENTS", Object.keys(PARAMETERS).join(", "))
      .replace("LOCALS", Object.values(LOCALS).join(" "))
      .replace("MEMBERS", Object.values(MEMBERS).join(" "))
      .replace("IMPORTS", [...new Set(Object.values(IMPORTS))].join(" "));
    // Reading a field of a class from another file is assumed to have no effect.
    const [seen, beside] = isHidden ? ["", types.replace('System.out.println("loaded");', "")] : [types, ""];
    return { text: `${text} ${seen}`, beside, extension: "java", flags: expand("$release") };
  },
};
