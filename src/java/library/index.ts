/** What is known of each method of the JDK and of common libraries, as data. */

export { DERIVED_QUERY, isRepositoryInterface, NO_PLAIN_QUERY, propertiesAskedBy, READS_BY_ID } from "./spring-data.ts";
export {
  collectionMethods,
  javaLibrary,
  jdkClassOf,
  type JdkMethod,
  jdkNameOf,
  namesAddedAfter8,
  streamMethods,
} from "./table.ts";
