import type { Settings } from "../settings.ts";
import type { JavaFile } from "./file.ts";
import { importsPackage } from "./imports.ts";
import { shownRelease } from "./release.ts";

/** The release that a rewrite must compile on. */
export function releaseOf(file: JavaFile, settings: Settings): number {
  return settings.javaRelease ?? shownRelease(file);
}

export function mayUseGuava(file: JavaFile, settings: Settings): boolean {
  return settings.libraries.includes("guava") || importsPackage(file, "com.google.common");
}
