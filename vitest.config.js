import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,rules,tests}/**/*.test.ts"],
    globalSetup: "tests/harness/global-setup.ts",
    testTimeout: 60_000,
    hookTimeout: 30 * 60_000,
  },
});
