/** What the project's build files say of a script: what it must compile and run on, and what it may import. */

export { dependenciesOf } from "./dependencies.ts";
export { declaredRange, manifestsAbove } from "./manifests.ts";
export { type Target, targetOf } from "./target.ts";
export { type Tsconfig, tsconfigsOf } from "./tsconfig-search.ts";
