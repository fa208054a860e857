/** What is known of each method of the JDK and of common libraries, as data. */

export {
  collectionMethods,
  javaLibrary,
  jdkClassOf,
  type JdkMethod,
  jdkNameOf,
  namesAddedAfter8,
  streamMethods,
} from "./table.ts";
