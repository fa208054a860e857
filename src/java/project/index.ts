/** What the project says beyond the file: its release and its libraries. */

export { mayUseGuava, releaseOf } from "./facts.ts";
