import type { ESLint, Linter } from "eslint";
import { configOf, type Language } from "./config.ts";
import { type RuleTimes, ruleTimesOf, type Sources } from "./measuring.ts";

interface Job {
  readonly plugin: string;
  readonly language: Language;
  readonly sources: Sources;
  readonly unicorn?: { readonly url: string; readonly rules: readonly string[] };
}

export default async function ruleTimes({ plugin, language, sources, unicorn }: Job): Promise<RuleTimes> {
  const config = await configOf(plugin, language);
  if (unicorn) config.push(await unicornConfig(unicorn.url, unicorn.rules));
  return ruleTimesOf(sources, config);
}

async function unicornConfig(url: string, rules: readonly string[]): Promise<Linter.Config> {
  const { default: unicorn } = (await import(url)) as { default: ESLint.Plugin };
  return { plugins: { unicorn }, rules: Object.fromEntries(rules.map((name) => [`unicorn/${name}`, "error"])) };
}
