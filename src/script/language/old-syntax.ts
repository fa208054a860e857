import type { ScriptFile } from "#script/syntax";

/** A shorter file may just have had no need of newer syntax. */
const TELLING_TOKENS = 400;
const NEWER = /^(?:const|let|class|import|export|async|await|yield|of|=>|\.\.\.|\?\.|\?\?=?|\*\*=?|\|\|=|&&=)$/;

/** Whether a JavaScript file declares with `var` and has none of the words and signs that came after ES5. */
export function isWrittenInEs5({ isTypeScript, sourceCode }: ScriptFile): boolean {
  const { tokens } = sourceCode.ast;
  if (isTypeScript || tokens.length < TELLING_TOKENS) return false;
  const isNewer = tokens.some(({ type, value }, index) => {
    const [before, after] = [tokens[index - 1]?.value, tokens[index + 1]?.value];
    if (/^(?:Template|JSX)/.test(type) || (before === "var" && /^[[{]$/.test(value))) return true;
    return NEWER.test(value) && before !== "." && after !== ":";
  });
  return !isNewer && tokens.some(({ value }) => value === "var");
}
