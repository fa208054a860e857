import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { folderOf } from "../corpus/packages.ts";
import { fetched, scratchPath, writeFile } from "../workspace.ts";

const JDK = "openjdk-17-source";

export function jdkModules(): string[] {
  const modules = readdirSync(folderOf(fetched(JDK))).filter((name) => !name.startsWith("."));
  return modules.filter((name) => javaFilesOf(sourcesOfModule(name)).length > 0);
}

export function sourcesOfModule(name: string): string {
  return join(folderOf(fetched(JDK)), name);
}

export function javaFilesOf(folder: string): string[] {
  return globSync("**/*.java", { cwd: folder, ignore: ["module-info.java"] }).sort();
}

interface Compilation {
  readonly module: string;
  readonly sources: string;
  readonly output: string;
  /** The class files of a `jdk.compiler` that runs in place of the installed one. */
  readonly compiler?: string;
}

/** Compiles sources in place of an installed module, and gives the errors if that fails. */
export function compileModule({ module, sources, output, compiler }: Compilation): string | undefined {
  const list = writeFile(scratchPath("sources.txt"), javaFilesOf(sources).join("\n"));
  const patch = compiler === undefined ? [] : ["--patch-module", `jdk.compiler=${compiler}`];
  const javac = [...patch, "--module", "jdk.compiler/com.sun.tools.javac.Main"];
  const options = ["--patch-module", `${module}=.`, "-d", output, "-encoding", "UTF-8", "-g", "-proc:none", "-nowarn"];
  const { error, status, stderr } = spawnSync("java", [...javac, ...options, `@${list}`], {
    cwd: sources,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return status === 0 ? undefined : stderr;
}
