/** How ESLint's visit of a script becomes one file that all rules share. */

export { visitScript } from "./visit.ts";
