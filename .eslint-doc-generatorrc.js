import { format, resolveConfig } from "prettier";
import plugin from "./dist/index.js";

const SHORT_NAMES = { JavaScript: "JS", TypeScript: "TS" };

/** The generator has no column for a rule's languages, so this adds one after the description. */
function withLanguages(table) {
  return table.replace(/^\|([^|\n]*)\|[^|\n]*\|/gm, (cells, first) => {
    const dialects = plugin.rules[/\[(.*?)\]/.exec(first)?.[1]]?.meta.docs.dialects;
    const languages = dialects?.map((name) => SHORT_NAMES[name] ?? name).join(", ");
    return `${cells} ${languages ?? (first.includes("---") ? ":--" : "Languages")} |`;
  });
}

export default {
  configEmoji: [
    ["recommended", "✅"],
    ["strict", "🔒"],
  ],
  ruleDocTitleFormat: "name",
  postprocess: async (content, path) =>
    format(content.replace(/<!-- begin auto-generated rules list -->[^]*?<!-- end/, withLanguages), {
      ...(await resolveConfig(path)),
      parser: "markdown",
    }),
};
