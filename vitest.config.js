import { defaultExclude, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    experimental: { fsModuleCache: true },
    include: ["{src,rules,tests}/**/*.test.ts"],
    exclude: [...defaultExclude, "tests/integration/**"],
    globalSetup: "tests/harness/global-setup.ts",
    testTimeout: 5 * 60_000,
    hookTimeout: 30 * 60_000,
  },
});
