import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { succeed } from "./run.ts";
import { CHECKOUT, NODE_VERSIONS, type NodeMajor, NPM_INSTALL_FLAGS, type Workspace } from "./workspace.ts";

export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const root = await realpath(await mkdtemp(join(tmpdir(), "streamwise-integration-")));
  const remove = (): Promise<void> => rm(root, { recursive: true, force: true, maxRetries: 5 });
  try {
    project.provide("workspace", await createWorkspace(root));
  } catch (error) {
    await remove();
    throw error;
  }
  return remove;
}

async function createWorkspace(root: string): Promise<Workspace> {
  const [tarball, tools, nodes] = await Promise.all([pack(root), installTools(root), installNodes(root)]);
  await succeed("npm", ["install", "--ignore-scripts", ...NPM_INSTALL_FLAGS, tarball], { cwd: tools });
  return { root, tarball, tools, nodes };
}

async function pack(root: string): Promise<string> {
  const { stdout } = await succeed("npm", ["pack", "--silent", "--pack-destination", root], { cwd: CHECKOUT });
  return join(root, stdout.trim());
}

async function installTools(root: string): Promise<string> {
  const cwd = join(root, "tools");
  await cp(join(import.meta.dirname, "../tools"), cwd, { recursive: true });
  await succeed("npm", ["ci", "--ignore-scripts", ...NPM_INSTALL_FLAGS], { cwd });
  return cwd;
}

async function installNodes(root: string): Promise<Workspace["nodes"]> {
  return { 20: await installNode(root, 20), 22: await installNode(root, 22), 24: await installNode(root, 24) };
}

/** The install script of the `node` package fetches the package that holds this platform's binary. */
async function installNode(root: string, major: NodeMajor): Promise<string> {
  const cwd = join(root, `node-${major}`);
  const manifest = { dependencies: { node: NODE_VERSIONS[major] }, allowScripts: { node: true } };
  await mkdir(cwd);
  await writeFile(join(cwd, "package.json"), JSON.stringify(manifest));
  await succeed("npm", ["install", "--no-ignore-scripts", ...NPM_INSTALL_FLAGS], { cwd });
  return join(cwd, "node_modules/node/bin/node");
}
