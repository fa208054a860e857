import { join } from "node:path";
import { type Project, workspace } from "./project.ts";
import { type Outcome, succeed } from "./run.ts";
import { NPM_INSTALL_FLAGS } from "./workspace.ts";

export type Installer = (project: Project, args: readonly string[], env?: NodeJS.ProcessEnv) => Promise<Outcome>;

/** Each fails on a peer conflict. */
export const INSTALLERS: Readonly<Record<"npm" | "pnpm", Installer>> = {
  npm: ({ folder }, args, env) =>
    succeed("npm", ["install", "--save-dev", "--strict-peer-deps", ...NPM_INSTALL_FLAGS, ...args], {
      cwd: folder,
      env,
    }),

  pnpm({ folder }, args, env) {
    const pnpm = join(workspace.tools, "node_modules/pnpm/bin/pnpm.cjs");
    const store = join(workspace.root, "pnpm");
    const flags = ["--strict-peer-dependencies", "--prefer-offline", `--store-dir=${store}`, `--cache-dir=${store}`];
    return succeed(process.execPath, [pnpm, "add", "--save-dev", ...flags, ...args], { cwd: folder, env });
  },
};
