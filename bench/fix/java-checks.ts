import { join } from "node:path";
import { scratchPath } from "../workspace.ts";
import type { Check } from "./check.ts";
import { compareOutputs } from "./compare.ts";
import type { FixedCopy } from "./fixer.ts";
import { compileModule, jdkModules, sourcesOfModule } from "./jdk.ts";

/** These have to compile. Another module is left out if it does not compile unfixed either. */
const TOOL_MODULES = ["jdk.compiler", "jdk.javadoc", "jdk.jshell"];

export const modulesCompile: Check = (fixer, only) => {
  const covered: FixedCopy[] = [];
  const problems: string[] = [];
  const notes: string[] = [];
  for (const module of jdkModules().filter((name) => only?.includes(name) ?? true)) {
    const copy = fixer.jdkModule(module);
    if (copy.fixes.length === 0) continue;
    const output = scratchPath("classes", module);
    const errors = compileModule({ module, sources: copy.folder, output });
    const isExcused =
      errors !== undefined &&
      !TOOL_MODULES.includes(module) &&
      compileModule({ module, sources: copy.original, output }) !== undefined;
    notes.push(
      `${module}: ${copy.fixes.length} fixes${isExcused ? ", left out since it does not compile unfixed" : ""}`,
    );
    if (isExcused) continue;
    covered.push(copy);
    if (errors !== undefined) problems.push(`${module} does not compile:\n${errors}`);
  }
  return { covered, problems, notes };
};

export const sameClassFiles: Check = (fixer) => {
  const copy = fixer.jdkModule("jdk.compiler");
  return {
    covered: [copy],
    ...compareOutputs(outputOfJavac("original", copy.original), outputOfJavac("fixed", copy.folder)),
  };
};

/** Builds javac from these sources, and gives the folder into which it then compiled the unfixed modules. */
function outputOfJavac(side: string, sources: string): string {
  console.error(`Running the ${side} javac`);
  const compiler = scratchPath("javac", side);
  const output = scratchPath("output", "javac", side);
  const compilations = [
    { module: "jdk.compiler", sources, output: compiler },
    // javac takes a `module-info.class` in its output folder for the module that it compiles, so each has its own.
    ...TOOL_MODULES.map((module) => ({
      module,
      sources: sourcesOfModule(module),
      output: join(output, module),
      compiler,
    })),
  ];
  for (const compilation of compilations) {
    const errors = compileModule(compilation);
    if (errors !== undefined) throw new Error(`${compilation.module} fails for the ${side} javac:\n${errors}`);
  }
  return output;
}
