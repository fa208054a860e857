import { sectionsOf } from "./case-file.ts";
import { linterFor } from "./linter.ts";

const JAVA_IMPORTS = "import java.util.*; import java.util.function.*; import java.util.stream.*;";
const IMPORT_LINE = /^import .*;$/gm;

/** The code under "Reported", "Not reported" and "Rewritten", and under their subheadings. */
export function examplesOf(markdown, rule) {
  const examples = [];
  let open;
  for (const { level, heading, blocks } of sectionsOf(markdown)) {
    const kind = /^(Reported|Not reported|Rewritten)\b/.exec(heading)?.[1];
    if (kind) open = { level, isReported: kind === "Reported" };
    else if (level <= open?.level) open = undefined;
    if (!open) continue;
    for (const { info, code } of blocks.filter(({ info }) => ["ts", "js", "java"].includes(info[0]))) {
      const settings = info.length > 1 ? JSON.parse(info.slice(1).join(" ")) : undefined;
      examples.push({ rule, language: info[0], code, settings, isReported: open.isReported });
    }
  }
  return examples;
}

export function lintExample(example, plugin) {
  const { lint } = linterFor(example, plugin);
  const readings = (example.language === "java" ? javaReadings : scriptReadings)(example.code).map(lint);
  return readings.find((messages) => !messages.some(({ fatal }) => fatal)) ?? readings[0];
}

function scriptReadings(code) {
  return [code, `async function example() {\n${code}\n}`];
}

function javaReadings(code) {
  if (/^package /m.test(code)) return [code];
  const head = [JAVA_IMPORTS, ...(code.match(IMPORT_LINE) ?? [])].join("\n");
  const rest = code.replace(IMPORT_LINE, "");
  return [`${head}\nclass Example {\n${rest}\n}`, `${head}\nclass Example { Object example() {\n${rest}\n} }`];
}
