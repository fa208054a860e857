/** What the project says beyond the file: its release and its libraries. */

export { buildFactsOf } from "./build-files.ts";
export { shownLibraries } from "./build-libraries.ts";
export { shownRelease } from "./shown-release.ts";
export { NO_SOURCES, SourceReader } from "./sources.ts";
