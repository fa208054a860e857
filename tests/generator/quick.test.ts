import { expect, test } from "vitest";
import script from "../../src/index.ts";
import java from "../../src/java.ts";
import { missingJavaTools } from "../harness/java/tools.ts";
import { fuzz } from "./fuzz.ts";
import { reportOf } from "./report.ts";

const COUNT = 200;

for (const [language, plugin] of [
  ["script", script],
  ["java", java],
] as const) {
  test.skipIf(language === "java" && missingJavaTools())(
    `the fixes of generated ${language} programs hold`,
    async () => {
      const run = await fuzz({ language, plugin, count: COUNT, seed: 1, examples: 1 });
      expect(run.failures, reportOf(run, `npm run fuzz -- --language ${language} --replay`)).toBe(0);
      expect(run.fixed).toBeGreaterThanOrEqual(COUNT);
    },
  );
}
