import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { INPUTS } from "../inputs.ts";
import { CASE_JARS, GUAVA, jdkRelease, missingJavaTools } from "./tools.ts";

const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"];
/** Debian's StreamEx reads private fields of the JDK. */
const OPEN_TO_STREAMEX = ["java.util", "java.util.stream"].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`);

export function canCompile({ settings }) {
  return !missingJavaTools() && (settings?.javaRelease ?? 0) <= jdkRelease();
}

/** Compiles the versions in one JVM and runs them in another, which leave errors and outcomes in `directory`. */
export async function executeJava(versions, directory) {
  if (versions.length === 0) return;
  const write = (name, lines) => writeFileSync(join(directory, name), lines.join("\n"));
  for (const { id, text } of versions) {
    mkdirSync(join(directory, id));
    write(`${id}/Case.java`, [text.replace("package cases;", `package ${id};`)]);
  }
  write("units.txt", versions.map(unitLine));
  write("inputs.txt", INPUTS.map(inputLine));

  const java = (...args) => promisify(execFile)("java", [...QUICK_START, ...OPEN_TO_STREAMEX, ...args]);
  const classPath = [join(directory, "classes"), GUAVA, ...CASE_JARS].join(delimiter);
  await java(join(import.meta.dirname, "Compile.java"), directory, import.meta.dirname, classPath);
  await java("-cp", classPath, "Run", directory, ...versions.filter(({ runs }) => runs).map(({ id }) => id));
}

function unitLine({ id, original, isWant, testCase }) {
  if (isWant) return [id, id, jdkRelease(), jdkRelease()].join(" ");
  const release = testCase.settings?.javaRelease;
  return [id, original?.id ?? id, release ?? 8, release ?? jdkRelease()].join(" ");
}

function inputLine({ xs, ys, users, words, k }) {
  const list = (values, terminator = ",") => values.map((value) => value + terminator).join("");
  const userFields = ({ id, name, age, active, tags, seq, nickname }) =>
    list([id, name, age, active, list(tags), seq, nickname], ":");
  return [list(xs), list(ys), list(users.map(userFields), ";"), list(words), k].join("|");
}
