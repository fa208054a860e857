import { join } from "node:path";

export const CHECKOUT = join(import.meta.dirname, "../../..");

/** The oldest release that `engines` allows of Node 20 and 22, and a recent 24. */
export const NODE_VERSIONS = { 20: "20.19.0", 22: "22.13.0", 24: "24.21.0" } as const;

export type NodeMajor = keyof typeof NODE_VERSIONS;

export const NPM_INSTALL_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund"];

/** The temporary folder that one run of the tests shares. */
export interface Workspace {
  readonly root: string;
  readonly tarball: string;
  /** A project with the tarball and the packages of ../tools installed. */
  readonly tools: string;
  readonly nodes: Readonly<Record<NodeMajor, string>>;
}

declare module "vitest" {
  interface ProvidedContext {
    workspace: Workspace;
  }
}
