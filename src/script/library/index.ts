/** What is known of each built-in function and method, as data. */

export {
  CALLBACK_METHODS,
  isPureGlobal,
  MUTATING_GLOBALS,
  MUTATING_METHODS,
  PATH_FUNCTIONS,
  PURE_BY_NAME,
  PURE_CONSTRUCTORS,
  PURE_ON_BUILT_INS,
  WALKING_GLOBALS,
} from "./built-ins.ts";
