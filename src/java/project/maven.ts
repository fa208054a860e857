import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { foldersAbove } from "#files";
import { type BuildFacts, commonFacts, guavaVersionNamed, lowest, NO_FACTS, releaseNamed } from "./build-facts.ts";
import { isInside, sourceSetOf } from "./build-layout.ts";
import { elementsAt, lineageOf, pomAt, textAt } from "./maven-pom.ts";

/** The `project` and `profile` elements in force, the one that overrides first. */
type Model = readonly XmlElement[];

/** A plugin adds the `other` folders, to the main sources or to the tests. */
type Sources = "main" | "test" | "other";

/** `undefined` if no Maven module compiles the file. */
export function mavenFactsOf(path: string): BuildFacts | undefined {
  const folder = [...foldersAbove(path)].find((above) => existsSync(join(above, "pom.xml")));
  if (folder === undefined) return undefined;
  const pom = pomAt(folder);
  if (!pom) return NO_FACTS;
  const model = lineageOf(pom).map(({ project }) => project);
  const sources = sourcesOf(model, folder, path);
  if (!sources) return undefined;
  // Any profile may be on or off, so it can only take away.
  const withProfiles = model.flatMap((project, index) =>
    elementsAt(project, "profiles/profile").map((profile) => model.toSpliced(index, 0, profile)),
  );
  return commonFacts(
    [model, ...withProfiles].map((way) => ({ release: releaseIn(way, sources), ...guavaIn(way, sources) })),
  );
}

function sourcesOf(model: Model, folder: string, path: string): Sources | undefined {
  const holds = (key: string, usual: string): boolean => {
    const written = textAt(model, `build/${key}`)?.replace(/\$\{(?:project\.|pom\.)?basedir\}/, ".");
    return isInside(resolve(folder, interpolated(model, written) ?? usual), path);
  };
  if (holds("testSourceDirectory", "src/test/java")) return "test";
  if (holds("sourceDirectory", "src/main/java")) return "main";
  return sourceSetOf(path)?.module === folder ? "other" : undefined;
}

/** A property that has no value stays as it is written, and so is no version. */
function interpolated(model: Model, text: string | undefined): string | undefined {
  let result = text;
  for (let depth = 0; depth < 10 && result?.includes("${") && result.length < 500; depth++) {
    result = result.replace(/\$\{([^${}]+)\}/g, (all, name: string) => textAt(model, `properties/${name}`) ?? all);
  }
  return result;
}

function releaseIn(model: Model, sources: Sources): number | undefined {
  if (sources === "other") return lowest([releaseIn(model, "main"), releaseIn(model, "test")]);
  const plugins = compilerPluginsIn(model);
  const executions = plugins.flatMap((plugin) => elementsAt(plugin, "executions/execution"));
  const idOf = (execution: XmlElement): string => textAt([execution], "id") ?? "default";
  const [goal, usualId] = sources === "test" ? ["testCompile", "default-testCompile"] : ["compile", "default-compile"];
  const others = executions.filter((run) => elementsAt(run, "goals/goal").some(({ text }) => text.trim() === goal));
  return lowest(
    [usualId, ...others.map(idOf)].map((id) => {
      const owners = [...executions.filter((execution) => idOf(execution) === id), ...plugins];
      const configurations = owners.flatMap((owner) => elementsAt(owner, "configuration"));
      return releaseConfigured(model, configurations, sources === "test");
    }),
  );
}

function compilerPluginsIn(model: Model): XmlElement[] {
  const own = model.findIndex(({ name }) => name === "project");
  return ["build/plugins/plugin", "build/pluginManagement/plugins/plugin"].flatMap((at) =>
    model.flatMap((owner, index) =>
      elementsAt(owner, at)
        .filter((plugin) => textAt([plugin], "artifactId") === "maven-compiler-plugin")
        .filter((plugin) => index <= own || textAt([plugin], "inherited") !== "false"),
    ),
  );
}

function releaseConfigured(model: Model, configurations: readonly XmlElement[], isTest: boolean): number | undefined {
  const parameter = (name: string): string | undefined =>
    interpolated(model, textAt(configurations, name) || textAt(model, `properties/maven.compiler.${name}`)) ||
    undefined;
  const option = (name: string, forTests: string): string | undefined =>
    (isTest ? parameter(forTests) : undefined) ?? parameter(name);
  const [release, source] = [option("release", "testRelease"), option("source", "testSource")];
  const values = release ? [release] : [source, option("target", "testTarget") ?? source];
  const flags = configurations.flatMap(({ text }) => [...text.matchAll(/--release[\s=]*(\S*)/g)]);
  return lowest([...values, ...flags.map(([, value]) => interpolated(model, value))].map(releaseNamed));
}

function guavaIn(model: Model, sources: Sources): Omit<BuildFacts, "release"> {
  const valueOf = (dependencies: readonly XmlElement[], key: string): string | undefined =>
    interpolated(model, textAt(dependencies, key));
  const isGuava = (dependency: XmlElement): boolean =>
    valueOf([dependency], "artifactId") === "guava" &&
    valueOf([dependency], "groupId") === "com.google.guava" &&
    (valueOf([dependency], "type") ?? "jar") === "jar" &&
    !valueOf([dependency], "classifier");
  const guavaAt = (at: string): XmlElement[] =>
    model.flatMap((owner) => elementsAt(owner, at).filter(isGuava).reverse());
  // A module's own declaration replaces an inherited one as a whole.
  const declared = guavaAt("dependencies/dependency").slice(0, 1);
  const managed = [...declared, ...guavaAt("dependencyManagement/dependencies/dependency").slice(0, 1)];
  // Those who use the module run it without an optional dependency.
  const isForMain =
    /^(?:compile|provided|system)$/.test(valueOf(managed, "scope") ?? "compile") &&
    (valueOf(managed, "optional") ?? "false") === "false";
  return {
    declaresGuava: declared.length > 0 && (isForMain || sources === "test"),
    guavaVersion: guavaVersionNamed(valueOf(managed, "version")),
  };
}
