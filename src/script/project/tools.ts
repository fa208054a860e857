/** The packages that read build files. Each is loaded on first use: together they take longer to load than the plugin. */

import { createRequire } from "node:module";
import type Browserslist from "browserslist";
import type * as GetTsconfig from "get-tsconfig";
import type * as Jsonc from "jsonc-parser";
import type minVersion from "semver/ranges/min-version.js";

interface Tools {
  browserslist: typeof Browserslist;
  "get-tsconfig": typeof GetTsconfig;
  "jsonc-parser": typeof Jsonc;
  "semver/ranges/min-version.js": typeof minVersion;
}

export const load: <Name extends keyof Tools>(name: Name) => Tools[Name] = createRequire(import.meta.url);
