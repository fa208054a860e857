import { foldersAbove, lastAnswer } from "#files";
import { type BuildFacts, guavaVersionNamed, lowest, NO_FACTS, releaseNamed } from "./build-facts.ts";
import { type SourceSet, sourceSetOf } from "./build-layout.ts";
import { gradleProjectAt, hasBuildScript, type ProjectStatement } from "./gradle-project.ts";
import { itemsIn, stringsIn } from "./gradle-script.ts";
import { ALSO, type Evaluate, evaluatorOf } from "./gradle-values.ts";

/** What stands before the option, the option, and what follows it. */
const RELEASE_OPTION =
  /^(.*?)(?<![\w"'$-])((?:set)?(?:[sS]ource|[tT]arget)Compatibility|languageVersion|jvmToolchain|release)(?:\.set ?(?=\()| ?=(?!=)| (?=[\w"'])| ?(?=\())(.+)$/;

/** The words of the blocks and receivers that only lead to the compiler's options. */
const PLAIN_WORD =
  /^(?:project|it|java|kotlin|toolchain|jvmToolchain|options|tasks|withType|named|getByName|configure|configureEach|all|each|forEach|extensions|the|class|JavaCompile|JavaPlugin(?:Extension|Convention)|compile\w*Java)$/;

const forSourceSet = lastAnswer<BuildFacts | undefined>();

/** `undefined` if no Gradle project compiles the file. */
export function gradleFactsOf(path: string): BuildFacts | undefined {
  const set = sourceSetOf(path);
  return set ? forSourceSet(`${set.module} ${set.name}`, () => factsOf(path, set)) : factsOf(path, undefined);
}

function factsOf(path: string, set: SourceSet | undefined): BuildFacts | undefined {
  const folder = set?.module ?? [...foldersAbove(path)].find(hasBuildScript);
  const project = folder === undefined ? undefined : gradleProjectAt(folder);
  if (!project) return undefined;
  const statements = project.statements?.filter(({ reach, blocks }) => reach !== "no" && blocks[0] !== "buildscript");
  // On Android the device decides what the library has, whatever the compiler accepts.
  if (!statements || statements.some(({ text }) => text === "android")) return NO_FACTS;
  if (!set && !hasSourceFolderFor(statements, path.slice(folder!.length))) return undefined;
  const evaluate = evaluatorOf(project.statements!, project.folders);
  return { release: releaseIn(statements, set?.name, evaluate), ...guavaIn(statements, set?.name, evaluate) };
}

/** `srcDirs = ["src"]` */
function hasSourceFolderFor(statements: readonly ProjectStatement[], path: string): boolean {
  return statements
    .flatMap(({ text, blocks }) =>
      /srcDir/i.test(text) && !/resources/.test(blocks.at(-1) + text) ? stringsIn(text) : [],
    )
    .some((folder) => path.replaceAll("\\", "/").startsWith(`/${folder.replace(/\/$/, "")}/`));
}

function releaseIn(
  statements: readonly ProjectStatement[],
  set: string | undefined,
  evaluate: Evaluate,
): number | undefined {
  const ownTask = `compile${set === "main" ? "" : set}Java`.toLowerCase();
  const options = statements.flatMap(({ text, blocks, reach }) => {
    const flag = /["']--release["'], ?([^,\])]+)/.exec(text)?.[1];
    const [, receiver = "", option, value = flag] = (flag ? undefined : RELEASE_OPTION.exec(text)) ?? [];
    if (value === undefined) return [];
    const words: string[] = [...blocks, receiver].join(" ").match(/\w+/g) ?? [];
    const isOfOtherTool =
      (option === "release" && !words.includes("options")) ||
      (option === "languageVersion" && !/toolchain|JavaLanguageVersion/i.test(words.join() + value)) ||
      words.some((word) => /^(?:launcherFor|javadoc\w*)$/i.test(word));
    const isVariable = blocks.at(-1) === "ext" || /\b(?:ext\.|def |va[lr] )$/.test(receiver);
    const task = words.find((word) => /^compile\w*Java$/.test(word))?.toLowerCase() ?? ownTask;
    if (isOfOtherTool || isVariable || (set !== undefined && task !== ownTask && !words.includes("if"))) return [];
    const isSure = reach === "surely" && task === ownTask && words.every((word) => PLAIN_WORD.test(word));
    return [{ isSure, isRelease: !!flag || option === "release", release: lowest(evaluate(value).map(releaseNamed)) }];
  });
  if (!options.some(({ isSure }) => isSure)) return undefined;
  // With `--release`, it does not matter which JDK compiles.
  const isPinned = options.some(({ isSure, isRelease }) => isSure && isRelease);
  return lowest(options.flatMap(({ isRelease, release }) => (isPinned && !isRelease ? (release ?? []) : [release])));
}

function guavaIn(
  statements: readonly ProjectStatement[],
  set: string | undefined,
  evaluate: Evaluate,
): Omit<BuildFacts, "release"> {
  const configurations = configurationsSeenBy(set);
  const versions: string[] = [];
  let isDeclared = false;
  let isExcluded = false;
  for (const { text, blocks, reach } of statements) {
    const [, method = "", rest = ""] = /^["']?([\w.]+)["']?(.*)$/.exec(text.replace(/^add ?\((.*?),/, "$1(")) ?? [];
    const place = [...blocks, method].join(" ");
    if (/\b(?:strictly|require|prefer|useVersion)$/.test(method) && /guava/i.test(place))
      versions.push(...evaluate(rest));
    if (/^configurations\b.*\bexclude\b/.test(`${place} ${rest}`) && /["'](?:com\.google\.)?guava["']/.test(text)) {
      isExcluded ||= !/\b(?:module|name) ?[:=] ?["'](?!guava["'])/.test(text);
    }
    const isSeen = configurations.includes(method.replace(/^dependencies\./, ""));
    if (!isSeen && !/(?:^dependency|\bforce)$/.test(method)) continue;
    const found = guavaVersionsIn(rest, evaluate);
    versions.push(...found.filter((version) => version !== ""));
    isDeclared ||= found.length > 0 && isSeen && reach === "surely" && /^dependencies[ .]\w+$/.test(place);
  }
  const known = versions.map(guavaVersionNamed);
  return {
    declaresGuava: isDeclared && !isExcluded && !known.includes(undefined),
    guavaVersion: lowest(known.filter((version) => version !== undefined)),
  };
}

/** Not `compileOnly`, which is missing when the code runs. */
function configurationsSeenBy(set: string | undefined): string[] {
  if (set === undefined) return [];
  if (set === "main") return ["api", "implementation", "compile"];
  const own = ["Api", "Implementation", "Compile"].map((kind) => set + kind);
  return set === "test" ? [...own, ...configurationsSeenBy("main")] : own;
}

/** The version, or else `""`, of each Guava among the arguments of a declaration. */
function guavaVersionsIn(args: string, evaluate: Evaluate): string[] {
  const items = itemsIn(args);
  const named = (key: string): readonly string[] | undefined => {
    const value = items.map((item) => /^(\w+) ?[:=](.*)$/.exec(item)).find((match) => match?.[1] === key)?.[2];
    return value === undefined ? undefined : evaluate(value);
  };
  const versionIn = (coordinates: string): string | undefined =>
    /^com\.google\.guava:guava(?::|$)([^:]*)$/.exec(coordinates)?.[1];
  const artifact = [named("group"), named("name")].join(":");
  const choices =
    named("group") && !named("classifier")
      ? [(named("version") ?? [""]).map((version) => `${artifact}:${version}`)]
      : items.map(evaluate);
  // A list holds all of its values, but a variable only one of them.
  return choices.flatMap((values) => {
    const found = values.map((value) =>
      value
        .split(ALSO)
        .map(versionIn)
        .find((version) => version !== undefined),
    );
    return found.every((version) => version !== undefined) ? found : [];
  });
}
