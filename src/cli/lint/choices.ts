import { statSync } from "node:fs";
import { resolve } from "node:path";
import { ESLint, type Linter } from "eslint";
import type { CheckCall } from "../arguments.ts";
import { idOf, RULE_IDS } from "../rule-names.ts";

/** The rules and the config that the user has asked for. */
export interface Choices {
  readonly preset: "recommended" | "strict";
  /** The only rules that run, unless it is empty. */
  readonly only: readonly string[];
  readonly levels: Readonly<Record<string, Linter.StringSeverity>>;
  readonly config?: { readonly path: string; readonly wasNamed: boolean };
}

export async function choicesOf({ strict, rule = [], config }: CheckCall): Promise<Choices> {
  const only: string[] = [];
  const levels: Record<string, Linter.StringSeverity> = {};
  for (const typed of rule) {
    const [name, level] = typed.split(/\s*[:=]\s*/);
    if (level === undefined) only.push(idOf(name!));
    else if (level === "off" || level === "warn" || level === "error") levels[idOf(name!)] = level;
    else throw new Error(`The level in --rule ${typed} must be off, warn or error.`);
  }
  const preset = strict ? "strict" : "recommended";
  return { preset, only, levels, config: config === undefined ? undefined : await findConfig(config) };
}

export function runningRules({ only, levels }: Choices): readonly string[] {
  return only.length > 0 ? [...only, ...Object.keys(levels)] : RULE_IDS;
}

async function findConfig(typed: string | true): Promise<Choices["config"]> {
  if (typed === true) {
    const path = await new ESLint().findConfigFile();
    if (path) return { path, wasNamed: false };
    throw new Error("There is no eslint.config.js in this folder or above it.");
  }
  const stats = statSync(typed, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no config file "${typed}".`);
  if (stats.isFile() && /\.[cm]?[jt]s$/.test(typed)) return { path: resolve(typed), wasNamed: true };
  throw new Error(`"${typed}" is not an ESLint config file. If it is a path to lint, put it before --config.`);
}
