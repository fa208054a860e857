export { filesOf, JAVA, JAVASCRIPT, REVERSE, SEARCH, TYPESCRIPT } from "../../integration/support/samples.ts";

export const CONSTANT = "streamwise/no-constant-predicate";

/** An error that has only a suggestion. */
export const SUGGESTED = {
  name: "colours.js",
  text: 'export const warm = (names) => names.filter((name) => name === "red" && name === "orange");\n',
  fixed: 'export const warm = (names) => names.filter((name) => name === "red" || name === "orange");\n',
};
