import { ESLint, type Linter } from "eslint";

export type Plugin = ESLint.Plugin & { configs: { strict: Linter.Config } };

/** Lints with the strict preset, or one rule of it. A crash is given as a fatal message. */
export function linterOf(plugin: Plugin, onlyRule: string | undefined, cwd: string, configs: Linter.Config[]) {
  const { strict } = plugin.configs;
  const rules = Object.entries(strict.rules!).filter(([id]) => !onlyRule || id === `streamwise/${onlyRule}`);
  const overrideConfig = [{ ...strict, rules: Object.fromEntries(rules) }, ...configs];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, allowInlineConfig: false });
  return async (text: string, filePath: string): Promise<Linter.LintMessage[]> => {
    try {
      return (await eslint.lintText(text, { filePath }))[0].messages;
    } catch (error) {
      return [{ fatal: true, message: String(error.stack), ruleId: null, severity: 2, line: 1, column: 1 }];
    }
  };
}
