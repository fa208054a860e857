import type { Problem } from "./problems.ts";

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;

const PLACEHOLDER = new RegExp(
  [
    /\$!?\{[\w.-]{1,60}\}?/, // Maven, Velocity, FreeMarker
    /#(?:set|if|foreach|parse|macro)\b|<#\w{1,20}|<%|\{%/,
    /\{\{[#^/>][\w.-]{1,60}\}\}|(?<=\w ?)\{\{ ?[\w.-]{1,60} ?\}\}/, // Mustache, but not `new int[][] {{a}}`
    /(?<![\w.])@[\w.]{1,60}@(?!\w)/, // Ant
  ]
    .map(({ source }) => source)
    .join("|"),
);

/** For a file that does not parse: the first placeholder in its code. */
export function templateProblemOf(text: string): Problem | undefined {
  const found = PLACEHOLDER.exec(text.replace(COMMENT_OR_LITERAL, (skipped) => " ".repeat(skipped.length)));
  if (!found) return undefined;
  return {
    message: `The file looks like a template: \`${found[0]}\` is not Java. Add it to \`ignores\` in the ESLint config.`,
    offset: found.index,
  };
}
