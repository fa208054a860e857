import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { ParsedJavaFile } from "../../src/java/language/parsed-file.ts";
import { readSettings } from "../../src/settings.ts";
import { parse } from "./parse.ts";
import { repositoryOf } from "./repository.ts";

type Files = Record<string, string>;

const MAIN = "app/src/main/java/A.java";
const TEST = "app/src/test/java/A.java";
/** The release of a file that shows none. No build below names it, except to lower another. */
const UNKNOWN = 8;

function open(path: string | undefined, text = "class A {}", settings?: object): ParsedJavaFile {
  const file = parse(text) as ParsedJavaFile;
  file.enterProject(path, readSettings(settings));
  return file;
}

const fileIn = (files: Files, path = MAIN, text?: string, settings?: object) =>
  open(join(repositoryOf(files), path), text, settings);
const releasesIn = (files: Files) => [MAIN, TEST].map((path) => fileIn(files, path).release);
const guavaIn = (files: Files) =>
  Object.entries({ main: MAIN, test: TEST })
    .filter(([, path]) => fileIn(files, path).libraries.includes("guava"))
    .map(([name]) => name)
    .join(" ");

const tags = (values: Files) =>
  Object.entries(values)
    .map(([path, text]) => path.split("/").reduceRight((inner, name) => `<${name}>${inner}</${name}>`, text))
    .join("");
const pom = (...parts: string[]) => tags({ project: parts.join("") });
const properties = (values: Files) => tags({ properties: tags(values) });
const release = (value: string) => properties({ "maven.compiler.release": value });
const compiler = (values: Files, at = "build") =>
  tags({ [`${at}/plugins/plugin`]: tags({ artifactId: "maven-compiler-plugin", ...values }) });
const profile = (text: string) => tags({ "profiles/profile": text });
const parent = (artifactId: string, more: Files = {}) => tags({ parent: tags({ artifactId, ...more }) });
const guava = (more: Files = { version: "32.1-jre" }) =>
  tags({ "dependencies/dependency": tags({ groupId: "com.google.guava", artifactId: "guava", ...more }) });
const managed = (text: string) => tags({ dependencyManagement: text });
const maven = (own: string, above = ""): Files => ({
  "pom.xml": pom(tags({ artifactId: "all" }), above),
  "app/pom.xml": pom(own.includes("<parent>") ? "" : parent("all"), own),
});
const boot = (version: string) => parent("spring-boot-starter-parent", { version, relativePath: "" });

describe("Maven", () => {
  test.each<[string, Files, number, number?]>([
    [
      "a property of the module fills in its parent's",
      maven(properties({ j: "17" }), properties({ j: "21", "maven.compiler.release": "${j}" })),
      17,
    ],
    ["source and target", maven(properties({ "maven.compiler.source": "1.9", "maven.compiler.target": "11" })), 9],
    ["a target alone", maven(properties({ "maven.compiler.target": "17" })), UNKNOWN],
    ["release before source", maven(release("11") + compiler({ "configuration/source": "21" })), 11],
    [
      "a managed plugin before a property",
      maven(release("21"), compiler({ "configuration/release": "11" }, "build/pluginManagement")),
      11,
    ],
    [
      "a plugin that is not inherited",
      maven("", compiler({ inherited: "false", "configuration/release": "21" })),
      UNKNOWN,
    ],
    ["testRelease", maven(compiler({ configuration: tags({ release: "11", testRelease: "21" }) })), 11, 21],
    [
      "the default execution",
      maven(
        release("21") +
          compiler({ "executions/execution": tags({ id: "default-compile", "configuration/release": "11" }) }),
      ),
      11,
      21,
    ],
    [
      "a further execution",
      maven(
        release("11") +
          compiler({ "executions/execution": tags({ "goals/goal": "compile", "configuration/release": "21" }) }),
      ),
      11,
    ],
    [
      "a compiler argument",
      maven(release("21") + compiler({ "configuration/compilerArgs": "<arg>--release</arg> <arg>11</arg>" })),
      11,
    ],
    ["a higher profile", maven(release("11") + profile(release("21"))), 11],
    ["a lower profile", maven("", release("21") + profile(release("11"))), 11],
    ["only a profile", maven(profile(release("21"))), UNKNOWN],
    ["Spring Boot's property", maven(boot("2.7.1") + properties({ "java.version": "11" })), 11],
    ["Spring Boot's default", maven(boot("3.2.0") + properties({ "maven.compiler.source": "21" })), 17],
    ["that property without Spring Boot", maven(properties({ "java.version": "21" })), UNKNOWN],
    ["a POM above that is not the parent", maven(parent("other"), release("21")), UNKNOWN],
    [
      "another version of the parent",
      maven(parent("all", { version: "1" }), tags({ version: "2" }) + release("21")),
      UNKNOWN,
    ],
    [
      "relativePath",
      { ...maven(parent("base", { relativePath: "../base/base.xml" })), "base/base.xml": pom(release("17")) },
      17,
    ],
    [
      "a parent among the modules",
      {
        ...maven(parent("base"), tags({ "modules/module": "base" })),
        "base/pom.xml": pom(tags({ artifactId: "base" }), release("17")),
      },
      17,
    ],
    ["a POM that is its own parent", maven(parent("app", { relativePath: "." }) + release("17")), 17],
    ["a property that holds itself", maven(properties({ a: "${a}${a}", "maven.compiler.release": "${a}" })), UNKNOWN],
    ["a comment, and an entity", maven(`<name>&oslash;</name>${release("11")}<!-- ${release("21")} -->`), 11],
    ["broken XML", maven("<open>", release("21")), UNKNOWN],
  ])("release: %s", (_title, files, main, tests = main) => {
    expect(releasesIn(files)).toEqual([main, tests]);
  });

  test.each<[string, Files, string]>([
    ["inherited", maven("", guava()), "main test"],
    [
      "with a managed version",
      maven(guava({}), properties({ v: "21.0" }) + managed(guava({ version: "${v}" }))),
      "main test",
    ],
    ["only managed", maven(managed(guava())), ""],
    ["with a managed scope", maven(guava({}), managed(guava({ version: "30.0-jre", scope: "test" }))), "test"],
    ["at run time", maven(guava({ version: "30.0-jre", scope: "runtime" }), guava()), "test"],
    ["optional", maven(guava({ version: "30.0-jre", optional: "true" })), "test"],
    ["in a profile", maven(profile(guava())), ""],
    ["of a plugin", maven(tags({ "build/plugins/plugin": guava() })), ""],
    ["too old", maven(guava({ version: "20.0" })), ""],
    ["for Android", maven(guava({ version: "31.1-android" })), ""],
    ["of an unknown version", maven(guava({})), ""],
  ])("Guava: %s", (_title, files, sets) => {
    expect(guavaIn(files)).toBe(sets);
  });

  test("only the module's sources are built by it", () => {
    const files = maven(release("17") + tags({ "build/sourceDirectory": "${project.basedir}/code" }));
    expect(fileIn(files, "app/code/A.java").release).toBe(17);
    expect(fileIn(files, "app/src/test/resources/sample/src/main/java/A.java").release).toBe(UNKNOWN);
  });
});

const gradle = (own: string, above = "", more: Files = {}): Files => ({
  "settings.gradle": "include 'app', 'other'",
  "build.gradle": above,
  "app/build.gradle": own,
  ...more,
});
const kotlin = (own: string, more: Files = {}): Files => ({
  "settings.gradle.kts": 'include(":app")',
  "app/build.gradle.kts": own,
  ...more,
});
const GUAVA = "'com.google.guava:guava:32.1-jre'";
const CATALOG = {
  "gradle/libs.versions.toml": `[versions]
jdk = "17"
guava = { strictly = "32.1-jre" }
[libraries]
google-guava = { module = "com.google.guava:guava", version.ref = "guava" }
old = { group = "com.google.guava", name = "guava", version = "19.0" }
guava = "com.google.guava:guava-testlib:32.1-jre"
[bundles]
core = ["google-guava"]`,
};

describe("Gradle", () => {
  test.each<[string, Files, number, number?]>([
    [
      "a toolchain",
      gradle("java {\r\n  toolchain {\r\n    languageVersion = JavaLanguageVersion.of(21)\r\n  }\r\n}"),
      21,
    ],
    [
      "a toolchain from the catalog",
      kotlin("java.toolchain.languageVersion.set(JavaLanguageVersion.of(libs.versions.jdk.get()))", CATALOG),
      17,
    ],
    ["Kotlin's toolchain", kotlin("kotlin { jvmToolchain(17) }"), 17],
    ["the lowest option", gradle("sourceCompatibility = '1.9'; targetCompatibility JavaVersion.VERSION_11"), 9],
    [
      "a release on any JDK",
      kotlin(
        "java { toolchain { languageVersion = jdk() } }\ntasks.withType<JavaCompile>().configureEach { options.release.set(11) }",
      ),
      11,
    ],
    ["one task", gradle("sourceCompatibility = 21\ntasks.named('compileJava') { options.release = 11 }"), 11, 21],
    ["only the tests' task", gradle("compileTestJava.options.release = 21"), UNKNOWN, 21],
    [
      "a compiler argument",
      gradle("sourceCompatibility = 21\ncompileJava { options.compilerArgs += ['--release', '11'] }"),
      11,
      21,
    ],
    [
      "gradle.properties",
      kotlin("val jdk: String by project\njava { sourceCompatibility = JavaVersion.toVersion(jdk) }", {
        "gradle.properties": "jdk = 17\n#jdk=11",
      }),
      17,
    ],
    ["a variable that may change", gradle("def jdk = 21\nif (old) jdk = 11\nsourceCompatibility = jdk"), 11],
    ["a variable of the option's name", gradle("ext { sourceCompatibility = 21 }"), UNKNOWN],
    ["subprojects", gradle("", "subprojects { plugins.withId('java') { sourceCompatibility = 17 } }"), 17],
    [
      "no script of its own",
      { "settings.gradle": "include ':app'", "build.gradle": "allprojects { sourceCompatibility = 17 }" },
      17,
    ],
    [
      "a folder that is not included",
      gradle("", "allprojects { sourceCompatibility = 17 }", { "settings.gradle": "" }),
      UNKNOWN,
    ],
    ["the root's own", gradle("", "sourceCompatibility = 21"), UNKNOWN],
    [
      "projects by name",
      gradle("", "project(':app') { sourceCompatibility = 17 }\nproject(':other') { sourceCompatibility = 11 }"),
      17,
    ],
    [
      "projects by a list",
      gradle(
        "",
        "ext.some = subprojects.findAll { ['app'].contains(it.name) }\nconfigure(some) { sourceCompatibility = 17 }",
      ),
      17,
    ],
    [
      "projects by a test",
      gradle("", "configure(subprojects.findAll { it.isNew() }) { sourceCompatibility = 17 }"),
      UNKNOWN,
    ],
    [
      "a loop over projects",
      gradle("sourceCompatibility = 21", "subprojects.each { it.sourceCompatibility = 11 }"),
      11,
    ],
    [
      "an applied script",
      gradle("", 'subprojects { apply from: "$rootDir/gradle/java.gradle" }', {
        "gradle/java.gradle": "sourceCompatibility = 17",
      }),
      17,
    ],
    [
      "a convention plugin",
      kotlin('plugins { id("shop.java") }\njava.sourceCompatibility = JavaVersion.VERSION_21', {
        "buildSrc/src/main/kotlin/shop.java.gradle.kts": "tasks.withType<JavaCompile> { options.release = 11 }",
      }),
      11,
    ],
    ["a condition", gradle("if (isNew) { sourceCompatibility = 21 }"), UNKNOWN],
    ["a condition without braces", gradle("if (isNew())\n  sourceCompatibility = 21"), UNKNOWN],
    [
      "a condition that lowers",
      gradle("sourceCompatibility = 21\nif (a) { b() } else { sourceCompatibility = 11 }"),
      11,
    ],
    ["a function that lowers", gradle("sourceCompatibility = 21\ndef lower(p) { p.sourceCompatibility = 11 }"), 11],
    ["a computed value", gradle("sourceCompatibility = 21\ntargetCompatibility = isNew\n  ? 21\n  : 11"), UNKNOWN],
    [
      "comments and strings",
      gradle(
        "include '**/*'\nsourceCompatibility = 17 // {\n/* targetCompatibility = 11 */\nx = '''\nsourceCompatibility = 9\n'''\ny = ~/[{']/",
      ),
      17,
    ],
    ["Android", gradle("android { }\nkotlin { jvmToolchain(21) }"), UNKNOWN],
    ["a broken script above", gradle("sourceCompatibility = 21", "subprojects {"), UNKNOWN],
    ["a script that applies itself", gradle("apply from: 'build.gradle'\nsourceCompatibility = 17"), 17],
    ["a POM beside it", { ...gradle("sourceCompatibility = 21"), ...maven(release("11")) }, 11],
  ])("release: %s", (_title, files, main, tests = main) => {
    expect(releasesIn(files)).toEqual([main, tests]);
  });

  test.each<[string, Files, string]>([
    [
      "among several",
      gradle(`dependencies {\n implementation(\n 'a:b:1',\n ${GUAVA}\n ) { transitive = false }\n}`),
      "main test",
    ],
    [
      "by its parts",
      gradle("dependencies { api group: 'com.google.guava', name: 'guava', version: v }", "ext { v = '21.0' }"),
      "main test",
    ],
    [
      "from a map",
      gradle(
        "dependencies { api deps.guava }",
        'ext.v = [g: "30.0"]\next.deps = [guava: "com.google.guava:guava:${v.g}-jre"]',
      ),
      "main test",
    ],
    ["for tests", gradle("", `subprojects { dependencies { testImplementation ${GUAVA} } }`), "test"],
    ["from the catalog", kotlin("dependencies { implementation(libs.google.guava) }", CATALOG), "main test"],
    ["in a bundle", kotlin('dependencies { "testImplementation"(libs.bundles.core) }', CATALOG), "test"],
    ["a look-alike in the catalog", kotlin("dependencies { implementation(libs.guava) }", CATALOG), ""],
    ["too old", kotlin("dependencies { implementation(libs.old) }", CATALOG), ""],
    [
      "forced to be old",
      gradle(
        `dependencies { api ${GUAVA} }`,
        "allprojects { configurations.all { resolutionStrategy.force 'com.google.guava:guava:20.0' } }",
      ),
      "",
    ],
    [
      "with a managed version",
      gradle(`dependencies { api 'com.google.guava:guava'; constraints { api ${GUAVA} } }`),
      "main test",
    ],
    ["only a constraint", gradle(`dependencies { constraints { api ${GUAVA} } }`), ""],
    ["of an unknown version", gradle('dependencies { api "com.google.guava:guava:$v" }'), ""],
    ["to compile or to run only", gradle(`dependencies { compileOnly ${GUAVA}; runtimeOnly ${GUAVA} }`), ""],
    ["of the build itself", gradle(`buildscript { dependencies { classpath ${GUAVA} } }`), ""],
    ["under a condition", gradle(`dependencies { if (a) { api ${GUAVA} }\n if (b)\n api ${GUAVA} }`), ""],
    ["in one of two values", gradle(`def lib = ${GUAVA}\nif (a) { lib = 'a:b:1' }\ndependencies { api lib }`), ""],
    ["excluded", gradle(`dependencies { api ${GUAVA} }\nconfigurations.all { exclude group: 'com.google.guava' }`), ""],
  ])("Guava: %s", (_title, files, sets) => {
    expect(guavaIn(files)).toBe(sets);
  });

  test("another source set has its own dependencies", () => {
    const librariesWith = (configuration: string) =>
      fileIn(gradle(`dependencies { ${configuration} ${GUAVA} }`), "app/src/jmh/java/A.java").libraries;
    expect([librariesWith("jmhImplementation"), librariesWith("implementation")]).toEqual([["guava"], []]);
  });
});

test.each([
  ["app/src/main/java", "requires transitive com.google.common;", ["guava"]],
  ["app/src/main/java", "// requires com.google.common;\n", []],
  ["app/src/main/java", "requires static com.google.common;", []],
  ["app/src/main/java9", "", []],
])("a module in %s with %j", (folder, body, libraries) => {
  const files = { ...maven(guava()), [`${folder}/module-info.java`]: `module shop { ${body} }` };
  expect(fileIn(files, "app/src/main/java/a/b/A.java", "package a.b; class A {}").libraries).toEqual(libraries);
});

test("an import shows Guava, unless it is of a neighbour or the build's version is too old", () => {
  const importing = (name: string) => `import com.google.common.${name}; class A {}`;
  expect(open(undefined, importing("base.Strings")).libraries).toEqual(["guava"]);
  expect(open(undefined, importing("flogger.FluentLogger")).libraries).toEqual([]);
  expect(fileIn(maven(managed(guava({ version: "18.0" }))), MAIN, importing("base.Strings")).libraries).toEqual([]);
});

test("Lombok's var shows no release", () => {
  const releaseWith = (imports: string) => open(undefined, `${imports} class A { void f() { var a = 1; } }`).release;
  expect(["", "import lombok.var;", "import lombok.*;"].map(releaseWith)).toEqual([10, 8, 8]);
});

test("a setting wins", () => {
  const text = "import com.google.common.base.Strings; class A {}";
  const file = fileIn(maven(release("21") + guava()), MAIN, text, { javaRelease: 11, libraries: [] });
  expect([file.release, file.libraries]).toEqual([11, []]);
});

test("a change to a parent is noticed", () => {
  const root = repositoryOf(maven("", release("21")));
  expect(open(join(root, MAIN)).release).toBe(21);
  writeFileSync(join(root, "pom.xml"), pom(release("9")));
  expect(open(join(root, MAIN)).release).toBe(9);
});

test("so is a change to a Gradle script or to its properties", () => {
  const root = repositoryOf(gradle("sourceCompatibility = level", "", { "gradle.properties": "level=21" }));
  expect(open(join(root, MAIN)).release).toBe(21);
  writeFileSync(join(root, "gradle.properties"), "level=9");
  expect(open(join(root, MAIN)).release).toBe(9);
  writeFileSync(join(root, "app/build.gradle"), "sourceCompatibility = 17");
  expect(open(join(root, MAIN)).release).toBe(17);
});
