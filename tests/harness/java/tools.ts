import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const OLDEST_JDK = 17;

export const GUAVA = process.env.GUAVA_JAR ?? "/usr/share/java/guava.jar";

const inDebian = (name) => `/usr/share/java/${name}.jar`;

/** The libraries besides Guava that cases are compiled and run with. */
export const CASE_JARS = ["streamex", "rxjava", "reactive-streams", "commons-collections4"].map(inDebian);

/** The other libraries of the table, where Debian puts them. */
export const HELPER_JARS = ["commons-lang", "commons-lang3", "commons-collections3", "slf4j-api", "spring3-core"].map(
  inDebian,
);

let release;

/** The release of the JDK on the path, or 0. */
export function jdkRelease() {
  release ??= Number(/jdk\.compiler@(\d+)/.exec(spawnSync("java", ["--list-modules"]).stdout ?? "")?.[1] ?? 0);
  return release;
}

export function missingJavaTools() {
  if (jdkRelease() < OLDEST_JDK) return `no JDK ${OLDEST_JDK} or later is on the path`;
  if (!existsSync(GUAVA)) return `Guava is not at ${GUAVA} (install libguava-java, or set GUAVA_JAR)`;
  const missing = CASE_JARS.find((jar) => !existsSync(jar));
  return (
    missing &&
    `${missing} is missing (install libstreamex-java, librx-java, libreactive-streams-java and libcommons-collections4-java)`
  );
}
