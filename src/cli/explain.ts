import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import streamwise from "../index.ts";
import { styleOf } from "./output/terminal.ts";
import { docsOf, idOf, nameOf, RULE_IDS } from "./rule-names.ts";

export function explain(rule: string | undefined): void {
  process.stdout.write(rule === undefined ? listOfRules() : pageOf(idOf(rule)));
}

function pageOf(ruleId: string): string {
  const { colors } = styleOf(process.stdout);
  const path = fileURLToPath(docsOf(ruleId).url);
  const page = readFileSync(path, "utf8")
    .replace(/^<!--.*-->\s*/gm, "")
    .replace(/^#+ .*/gm, (heading) => colors.bold(heading));
  return `${page}\n${colors.dim(`This page is ${path}`)}\n`;
}

function listOfRules(): string {
  const width = Math.max(...RULE_IDS.map((id) => nameOf(id).length));
  return RULE_IDS.map((id) => {
    const [level] = [streamwise.configs.recommended.rules![id] ?? "--strict"].flat() as string[];
    return `${nameOf(id).padEnd(width)}  ${level!.padEnd(8)}  ${docsOf(id).description}\n`;
  }).join("");
}
