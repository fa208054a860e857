/** What is known of each built-in function and method, as data. */

export {
  arrayMethods,
  type BuiltIn,
  builtInFunction,
  builtInMethod,
  isPure,
  scriptLibrary,
  setAndMapMethods,
} from "./table.ts";
