import { DERIVED_QUERY } from "#java/library";

export { ROW_READS as SCRIPT_WAKERS } from "#script/library";

/** A loop or a callback, and a query. */
export const JAVA_WAKERS = [[/\b(?:for|while|do)\b|->|::|\bnew\s[^;=]*\{/, DERIVED_QUERY]];
