/** What is known of each method of the JDK and of common libraries, as data. */

export { jdkClassOf, type JdkMethod, jdkNameOf } from "./table.ts";
