import { importsPackage, type JavaFile } from "#java/syntax";
import type { Settings } from "../../settings.ts";
import { shownRelease } from "./shown-release.ts";

/** The release that a rewrite must compile on. */
export function releaseOf(file: JavaFile, settings: Settings): number {
  return settings.javaRelease ?? shownRelease(file);
}

export function mayUseGuava(file: JavaFile, settings: Settings): boolean {
  return settings.libraries.includes("guava") || importsPackage(file, "com.google.common");
}
