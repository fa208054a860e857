import { jdkClassOf } from "#java/library";
import { importsPackage, type JavaFile } from "#java/syntax";
import type { Settings } from "../../settings.ts";
import { shownRelease } from "./shown-release.ts";

/** The release that a rewrite must compile on. */
export function releaseOf(file: JavaFile, settings: Settings): number {
  return settings.javaRelease ?? shownRelease(file);
}

/** Whether the project's release has a method of the JDK, in its form without arguments. */
export function mayCall(file: JavaFile, settings: Settings, className: string, method: string): boolean {
  const since = jdkClassOf(className)
    ?.methods.get(method)
    ?.find(({ parameters }) => !parameters?.length)?.since;
  return since !== undefined && since <= releaseOf(file, settings);
}

export function mayUseGuava(file: JavaFile, settings: Settings): boolean {
  return settings.libraries.includes("guava") || importsPackage(file, "com.google.common");
}
