import type { ESLint } from "eslint";
import { optionsFor, type Setup } from "./options.ts";

/** Each of ESLint's threads imports this module, with the set-up in its URL. */
const options: ESLint.Options = await optionsFor(
  JSON.parse(new URL(import.meta.url).searchParams.get("setup")!) as Setup,
);

export default options;
