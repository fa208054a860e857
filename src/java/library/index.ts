/** What is known of each method of the JDK and of common libraries, as data. */

export { javaLibrary, jdkClassOf, type JdkMethod, jdkNameOf, namesAddedAfter8 } from "./table.ts";
