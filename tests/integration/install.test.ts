import { chmodSync, cpSync, existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { expectFixes } from "./support/expectations.ts";
import { INSTALLERS } from "./support/installers.ts";
import { Project, workspace } from "./support/project.ts";
import { succeed, USER_ENVIRONMENT } from "./support/run.ts";
import { BOTH_PRESETS, configOf, filesOf, JAVA, JAVASCRIPT } from "./support/samples.ts";
import { CHECKOUT } from "./support/workspace.ts";

const ESLINT = "eslint@10.17.0";
const SAMPLES = [JAVASCRIPT, JAVA];

test.each([
  ["the tarball", () => [workspace.tarball]],
  ["the tarball with --ignore-scripts", () => ["--ignore-scripts", workspace.tarball]],
  ["a git URL", async () => [`git+${pathToFileURL(await commitCheckout()).href}`]],
  ["a built checkout", () => ["--ignore-scripts", CHECKOUT]],
])("installed from %s without a C compiler, it fixes both languages", async (_, source) => {
  const project = Project.empty().write({ "eslint.config.js": configOf(...BOTH_PRESETS), ...filesOf(...SAMPLES) });
  const { env, wasCalled } = failingCompilers();
  await INSTALLERS.npm(project, [ESLINT, ...(await source())], env);
  expect(wasCalled()).toBe(false);
  await expectFixes(project, SAMPLES);
});

/** A repository of the checkout's files as they are now, committed or not. */
async function commitCheckout(): Promise<string> {
  const cwd = Project.empty().folder;
  const { stdout } = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: CHECKOUT,
  });
  for (const name of stdout.split("\0")) {
    const source = join(CHECKOUT, name);
    if (lstatSync(source, { throwIfNoEntry: false })?.isFile()) cpSync(source, join(cwd, name));
  }
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  await succeed("git", ["init"], { cwd });
  await succeed("git", ["add", "."], { cwd });
  await succeed("git", [...identity, "commit", "--message", "Test"], { cwd });
  return cwd;
}

/** An environment in which each tool of a C build leaves a mark and fails. */
function failingCompilers(): { env: NodeJS.ProcessEnv; wasCalled: () => boolean } {
  const bin = Project.empty();
  const mark = bin.path("called");
  for (const name of ["cc", "c++", "gcc", "g++", "clang", "clang++", "make"]) {
    bin.write({ [name]: `#!/bin/sh\ntouch "${mark}"\nexit 1\n` });
    chmodSync(bin.path(name), 0o755);
  }
  return {
    env: { PATH: `${bin.folder}:${USER_ENVIRONMENT.PATH}`, CC: "cc", CXX: "c++" },
    wasCalled: () => existsSync(mark),
  };
}
