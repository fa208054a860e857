const JAVA_IMPORTS = ["io", "util", "util.function", "util.stream"].map((name) => `import java.${name}.*;`).join("\n");
const JAVA_PARAMETERS =
  "List<Integer> xs, List<Integer> ys, List<User> users, List<String> words, int k, List<Object> log";
const TS_PARAMETERS =
  "xs: number[], ys: number[], users: User[], words: string[], k: number, log: (...values: unknown[]) => void";
const TS_USER =
  "interface User { id: number; name: string; age: number; active: boolean; tags: string[]; seq: number; nickname: string | null }";
const SIGNATURE = /^\s*(?:export (?:async )?function|public Object) run\(xs|^\s*public Object run\(List/;

/** The whole file that holds a body. */
export function wrap(testCase, body = testCase.body) {
  const lines = testCase.language === "java" ? javaLines(testCase, body) : scriptLines(testCase, body);
  return `${lines.filter((line) => line !== undefined).join("\n")}\n`;
}

/** The body in a rewritten file, after the lines above it that the rewrite removed (-) and added (+). */
export function unwrap(testCase, text) {
  const before = split(testCase, wrap(testCase));
  const after = split(testCase, text);
  const removed = before.head.filter((line) => !after.head.includes(line)).map((line) => `- ${line}`);
  const added = after.head.filter((line) => !before.head.includes(line)).map((line) => `+ ${line}`);
  return [...removed, ...added, ...after.body].join("\n");
}

function scriptLines(testCase, body) {
  const { language, imports, members } = testCase;
  const step = indentStep(testCase);
  const keyword = /\bawait\b/.test(body) ? "async function" : "function";
  return [
    imports,
    language === "ts" ? TS_USER : undefined,
    members,
    `export ${keyword} run(${language === "ts" ? TS_PARAMETERS : "xs, ys, users, words, k, log"}) {`,
    indent(body, step),
    "}",
  ];
}

function javaLines(testCase, body) {
  const { imports = JAVA_IMPORTS, members, throws } = testCase;
  const step = indentStep(testCase);
  const thrown = throws ? " throws Exception" : body.includes("isReachable") ? " throws java.io.IOException" : "";
  return [
    "package cases;\n",
    imports,
    "import model.User;\n",
    "public class Case {",
    members && indent(members, step),
    `${step}public Object run(${JAVA_PARAMETERS})${thrown} {`,
    indent(body, step + step),
    `${step}}`,
    "}",
  ];
}

function split(testCase, text) {
  const depth = testCase.language === "java" ? 2 : 1;
  const margin = indentStep(testCase).repeat(depth);
  const lines = text.trimEnd().split("\n");
  const start = lines.findIndex((line) => SIGNATURE.test(line)) + 1;
  const body = lines.slice(start, -depth).map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
  return { head: lines.slice(0, start), body };
}

function indentStep({ body }) {
  return /\{\n(\t| {4}| {2})\S/.exec(body)?.[1] ?? "  ";
}

export function indent(text, margin) {
  return text.replace(/^(?=.)/gm, margin);
}
