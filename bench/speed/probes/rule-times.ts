import type { ESLint, Linter } from "eslint";
import { configOf, type Language } from "./config.ts";
import { type Job, type RuleTimes, ruleTimesOf } from "./measuring.ts";

interface RuleJob extends Job {
  readonly language: Language;
  readonly unicorn?: { readonly url: string; readonly rules: readonly string[] };
}

export default async function ruleTimes({ plugin, language, projects, unicorn }: RuleJob): Promise<RuleTimes> {
  const config = await configOf(plugin, language);
  if (unicorn) config.push(await unicornConfig(unicorn.url, unicorn.rules));
  return ruleTimesOf(projects, config);
}

async function unicornConfig(url: string, rules: readonly string[]): Promise<Linter.Config> {
  const { default: unicorn } = (await import(url)) as { default: ESLint.Plugin };
  return { plugins: { unicorn }, rules: Object.fromEntries(rules.map((name) => [`unicorn/${name}`, "error"])) };
}
