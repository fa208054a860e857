/** What is known of each built-in function and method, as data. */

export { NO_PLAIN_READ, type Orm, ORMS, ROW_READS } from "./orms.ts";
export {
  arrayMethods,
  type BuiltIn,
  builtInFunction,
  builtInMethod,
  isPure,
  scriptLibrary,
  setAndMapMethods,
} from "./table.ts";
