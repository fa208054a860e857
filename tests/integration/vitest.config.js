import { defineConfig } from "vitest/config";

const MINUTES = 60_000;

export default defineConfig({
  test: {
    include: ["tests/integration/*.test.ts"],
    globalSetup: "tests/integration/support/global-setup.ts",
    // The tests wait for other processes, so each core can have a worker.
    maxWorkers: "100%",
    testTimeout: 20 * MINUTES,
    hookTimeout: 20 * MINUTES,
  },
});
