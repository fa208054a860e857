/** What the project says beyond the file: the edition that the code must run on. */

export { targetOf } from "./target.ts";
