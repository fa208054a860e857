import type { Callback, Effect, Expression } from "#analysis/syntax";
import { effectsOf } from "#java/effects";
import { shownRelease } from "#java/project";
import { importsPackage, JavaFile, type JavaNode } from "#java/syntax";
import { callbackOf, expressionOf } from "#java/types";
import { type LibraryName, readSettings, type Settings } from "../../settings.ts";

/** A file with the answers that need its types, its effects and its project. */
export class ParsedJavaFile extends JavaFile {
  #settings = readSettings(undefined);
  /** Absolute. A text that is no file has none. */
  path: string | undefined;

  /** The parser is told nothing of the project, so the rules do that before they look at the file. */
  enterProject(path: string | undefined, settings: Settings): void {
    this.path = path;
    this.#settings = settings;
  }

  get release(): number {
    return this.#settings.javaRelease ?? shownRelease(this);
  }

  get libraries(): readonly LibraryName[] {
    return importsPackage(this, "com.google.common") ? ["guava"] : (this.#settings.libraries ?? []);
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
