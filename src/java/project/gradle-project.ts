import { existsSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { foldersAbove } from "#files";
import { entriesIn } from "./build-layout.ts";
import { scripts, type Statement, stringsIn } from "./gradle-script.ts";

/** Whether a statement configures the project. */
type Reach = "surely" | "maybe" | "no";

/** Its `blocks` are those that neither choose a project nor only defer it. */
export interface ProjectStatement extends Statement {
  readonly reach: Reach;
}

export interface GradleProject {
  /** Its own and those above it, the build's root last. */
  readonly folders: readonly string[];
  /** Of its script, those above it and those that they apply. `undefined` if one cannot be read. */
  readonly statements: readonly ProjectStatement[] | undefined;
}

const DEFERRING =
  /^(?:(?:project|it)\.)?(?:afterEvaluate|(?:plugins|pluginManager)\.with(?:Type|Id|Plugin) ?[(<] ?["']?(?:java|java-library|Java(?:Library|Base)?Plugin)(?![\w-]).*)$/;

export function hasBuildScript(folder: string): boolean {
  return buildScriptIn(folder) !== undefined;
}

/** `undefined` if the folder is no project of a Gradle build. */
export function gradleProjectAt(folder: string): GradleProject | undefined {
  const above = [...foldersAbove(join(folder, "build.gradle"))];
  const rootIndex = above.findIndex((at) => basename(at) === "buildSrc" || scriptIn(at, "settings"));
  const folders = above.slice(0, Math.max(rootIndex, 0) + 1);
  const settingsPath = scriptIn(folders.at(-1)!, "settings");
  const settings = (settingsPath === undefined ? undefined : scripts.get(settingsPath)) ?? [];
  const path = relative(folders.at(-1)!, folder).split(sep).join(":");
  const named = settings.filter(({ text }) => !text.startsWith("includeBuild")).flatMap(({ text }) => stringsIn(text));
  const isIncluded = named.some((name) => name.replaceAll("/", ":").replace(/^(?:\$\{?\w+\}?)?:/, "") === path);
  if (!isIncluded && !hasBuildScript(folder)) return undefined;
  const reader = new ProjectReader(folders, path, isIncluded, settings);
  const isRead = folders.every((owner) => {
    const script = buildScriptIn(owner);
    return script === undefined || reader.read(script, owner, owner === folder ? "surely" : "no");
  });
  return { folders, statements: isRead ? reader.statements : undefined };
}

/** Some builds name each script after its folder. */
function buildScriptIn(folder: string): string | undefined {
  return scriptIn(folder, "build") ?? scriptIn(folder, basename(folder));
}

function scriptIn(folder: string, name: string): string | undefined {
  return [".gradle", ".gradle.kts"].map((ending) => join(folder, name + ending)).find(existsSync);
}

class ProjectReader {
  readonly statements: ProjectStatement[] = [];
  readonly #seen = new Set<string>();
  readonly #folder: string;
  readonly #root: string;
  /** `a:b` for the folder `a/b`. */
  readonly #path: string;
  /** A folder that the settings do not name may be a build of its own. */
  readonly #fromAbove: Reach;
  readonly #pluginFolders: readonly string[];

  constructor(folders: readonly string[], path: string, isIncluded: boolean, settings: readonly Statement[]) {
    this.#folder = folders[0]!;
    this.#root = folders.at(-1)!;
    this.#path = path;
    this.#fromAbove = isIncluded ? "surely" : "maybe";
    const included = settings.flatMap(({ text }) => (text.startsWith("includeBuild") ? stringsIn(text) : []));
    this.#pluginFolders = ["buildSrc", ...included]
      .map((name) => resolve(this.#root, name))
      .flatMap((build) => [build, ...entriesIn(build).map(({ name }) => join(build, name))])
      .flatMap((build) => ["groovy", "kotlin"].map((language) => join(build, "src", "main", language)))
      .filter(existsSync);
  }

  /** Adds a script that runs for the project in `owner`, with those that it applies. False if one cannot be read. */
  read(script: string, owner: string, start: Reach): boolean {
    const key = [script, owner, start].join("\n");
    if (this.#seen.has(key)) return true;
    this.#seen.add(key);
    const statements = scripts.get(script);
    if (!statements) return false;
    const places = new Map<readonly string[], Omit<ProjectStatement, "text">>();
    return statements.every(({ text, blocks: heads }) => {
      const place = places.get(heads) ?? this.#placeOf(heads, owner, start, statements);
      places.set(heads, place);
      this.statements.push({ text, ...place });
      const { reach, blocks } = place;
      const target = reach === "no" ? owner : this.#folder;
      const isPlain =
        blocks.every((head) => /^(?:plugins|apply|buildscript)$/.test(head)) && !/^(?:if|else)\b/.test(text);
      const applied = this.#scriptAppliedBy(text, blocks.at(-1), target);
      return applied === undefined || this.read(applied, target, isPlain || reach === "no" ? reach : "maybe");
    });
  }

  #placeOf(
    heads: readonly string[],
    owner: string,
    start: Reach,
    script: readonly Statement[],
  ): Omit<ProjectStatement, "text"> {
    let reach = start;
    let blocks: string[] = [];
    for (const head of heads) {
      const chosen = this.#choiceBy(head, owner, script);
      if (chosen)
        [reach, blocks] = [chosen === "surely" && (blocks.length > 0 || reach === "maybe") ? "maybe" : chosen, []];
      else if (!DEFERRING.test(head)) blocks.push(head);
    }
    return { reach, blocks };
  }

  /** Whether a block that configures some projects takes in this one. `undefined` for any other block. */
  #choiceBy(head: string, owner: string, script: readonly Statement[]): Reach | undefined {
    if (!/^(?:\w+\.)?(?:allprojects|subprojects|project ?\(|configure ?\((?!.*(?:Extension|[tT]asks)))/.test(head)) {
      return undefined;
    }
    const chosen = /^configure ?\( ?(.*?) ?\)$/.exec(head)?.[1] ?? head;
    const isOwn = owner === this.#folder;
    if (chosen === "allprojects") return isOwn ? "surely" : this.#fromAbove;
    if (chosen === "subprojects") return isOwn ? "no" : this.#fromAbove;
    const name = basename(this.#folder);
    if (/^(?:\[|listOf\()?(?: ?project ?\(["'][\w:.-]+["']\),?)+ ?[\])]?$/.test(chosen)) {
      const paths = stringsIn(chosen).map((path) => path.replace(/^:/, ""));
      // The settings may rename a project.
      return paths.includes(this.#path) ? "surely" : paths.some((path) => path.endsWith(name)) ? "maybe" : "no";
    }
    // `javaProjects = subprojects.findAll { ["a", "b"].contains(it.name) }`
    const definition = `${chosen.replace(/^project\./, "")} = subprojects.findAll`;
    const [filter, ...more] = script.filter(
      ({ blocks }) => blocks.at(-1)?.replace(/^(?:def |ext\.)/, "") === definition,
    );
    const isListed = /^\[[^\]]*\]\.contains\(it\.name\)$/.test(filter?.text ?? "") && more.length === 0;
    return isListed && stringsIn(filter!.text).includes(name) ? this.#fromAbove : "maybe";
  }

  /** `apply from: "a.gradle"`, or the id of a convention plugin that is written as a script. */
  #scriptAppliedBy(text: string, block: string | undefined, target: string): string | undefined {
    const file = /\bapply ?\(? ?from ?[:=](.*)/.exec(text)?.[1];
    if (file !== undefined) {
      const path = stringsIn(file)
        .join("/")
        .replace(/^\$\{?(?:(?:project\.|rootProject\.)?rootDir|rootProject\.projectDir)\}?/, () => this.#root)
        .replace(/^\$\{?(?:project\.)?projectDir\}?/, ".");
      const script = resolve(/rootProject|rootDir/.test(file) ? this.#root : target, path);
      return path !== "" && existsSync(script) ? script : undefined;
    }
    const isPlugin = block === "plugins" ? !/\bapply ?\(?false/.test(text) : /\bapply ?\(? ?plugin\b/.test(text);
    const id = isPlugin ? /["'`]([\w.-]+)["'`]/.exec(text)?.[1] : undefined;
    return id && this.#pluginFolders.map((folder) => scriptIn(folder, id)).find((script) => script !== undefined);
  }
}
