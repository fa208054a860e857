import type { ESLint, Linter } from "eslint";
import { plugin, presetsFor } from "./plugin.ts";

const streamwise: ESLint.Plugin & { configs: { recommended: Linter.Config; strict: Linter.Config } } = Object.assign(
  plugin,
  // Without `files`, the presets reach whatever the project already lints, and add nothing to it.
  { configs: presetsFor("streamwise", {}) },
);

export default streamwise;
