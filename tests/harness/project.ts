import { resolve } from "node:path";

/** Where the cases pretend to be. The folder does not exist, so no tsconfig.json or package.json speaks for them. */
export const PROJECT = resolve("/streamwise-cases");

export function settingsOf({ language, settings }) {
  const merged = { ...(language !== "java" && { target: "es2023" }), ...settings };
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null));
}
