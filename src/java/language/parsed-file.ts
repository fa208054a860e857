import { editorWidthOf } from "#files";
import type { Callback, Effect, Expression } from "#analysis/syntax";
import { effectsOf } from "#java/effects";
import { buildFactsOf, shownLibraries, shownRelease } from "#java/project";
import { JavaFile, type JavaNode, type Sources, type Syntax } from "#java/syntax";
import { callbackOf, expressionOf } from "#java/types";
import { type LibraryName, readSettings, type Settings } from "../../settings.ts";

export type SourcesOf = (file: JavaFile, path: string | undefined) => Sources;

/** A file with the answers that need its types, its effects and its project. */
export class ParsedJavaFile extends JavaFile {
  #settings = readSettings(undefined);
  /** Absolute. A text that is no file has none. */
  path: string | undefined;
  readonly #sourcesOf: SourcesOf;
  #sources: Sources | undefined;

  constructor(syntax: Syntax, sourcesOf: SourcesOf) {
    super(syntax);
    this.#sourcesOf = sourcesOf;
  }

  /** The parser is told nothing of the project, so the rules do that before they look at the file. */
  enterProject(path: string | undefined, settings: Settings): void {
    this.path = path;
    this.#settings = settings;
  }

  get release(): number {
    return this.#settings.javaRelease ?? buildFactsOf(this, this.path).release ?? shownRelease(this);
  }

  get lineWidth(): number | undefined {
    return this.path === undefined ? undefined : editorWidthOf(this.path);
  }

  get libraries(): readonly LibraryName[] {
    return this.#settings.libraries ?? shownLibraries(this, this.path);
  }

  get guavaVersion(): number | undefined {
    return buildFactsOf(this, this.path).guavaVersion;
  }

  get sources(): Sources {
    return (this.#sources ??= this.#sourcesOf(this, this.path));
  }

  expressionOf(node: JavaNode): Expression<JavaNode> {
    return expressionOf(this, node);
  }

  callbackOf(node: JavaNode): Callback<JavaNode> | undefined {
    return callbackOf(this, node);
  }

  effectsOf(node: JavaNode): readonly Effect<JavaNode>[] {
    return effectsOf(this, node);
  }
}
