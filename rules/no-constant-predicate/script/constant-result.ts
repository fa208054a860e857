import { outcomesOf } from "#analysis/flow";
import type { Node, ScriptFile } from "#script/syntax";
import { constantResultOf } from "../constant-result.ts";
import type { Found, Site } from "../predicate.ts";
import { mayGiveNothing, returnsMatter } from "./returns.ts";

export function constantResult(file: ScriptFile, site: Site<Node>): Found | undefined {
  const { callback } = site;
  const givesConstants = outcomesOf(file, callback).every((outcome) => file.expressionOf(outcome).kind === "constant");
  return givesConstants && returnsMatter(file, site)
    ? constantResultOf(file, site, mayGiveNothing(file, callback))
    : undefined;
}
