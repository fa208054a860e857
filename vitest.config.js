import { defaultExclude, defineConfig } from "vitest/config";

const common = { experimental: { fsModuleCache: true }, testTimeout: 5 * 60_000, hookTimeout: 30 * 60_000 };

export default defineConfig({
  test: {
    experimental: common.experimental,
    projects: [
      {
        test: {
          ...common,
          name: "plugin",
          include: ["{src,rules,tests}/**/*.test.ts"],
          exclude: [...defaultExclude, "tests/integration/**", "tests/cli/**"],
          globalSetup: "tests/harness/global-setup.ts",
        },
      },
      {
        test: {
          ...common,
          name: "command",
          include: ["tests/cli/*.test.ts"],
          globalSetup: "tests/cli/support/build.ts",
        },
      },
    ],
  },
});
