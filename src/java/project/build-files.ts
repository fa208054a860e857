import { cachedPerKey } from "#java/syntax";
import { type BuildFacts, commonFacts } from "./build-facts.ts";
import { gradleFactsOf } from "./gradle.ts";
import { mavenFactsOf } from "./maven.ts";

/** A project may keep both builds, and its code must then compile in both. */
export const buildFactsOf = cachedPerKey((_file, path: string | undefined): BuildFacts =>
  commonFacts(path === undefined ? [] : [mavenFactsOf(path), gradleFactsOf(path)].filter((facts) => !!facts)),
);
