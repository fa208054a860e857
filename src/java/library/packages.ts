import { guavaBase, guavaCollect } from "./guava.ts";
import { javaCollections } from "./java-collections.ts";
import { javaLang } from "./java-lang.ts";
import { javaUtilFunction, javaUtilStream } from "./java-streams.ts";
import { javaUtil, javaUtilAtomic, javaUtilConcurrent, javaUtilRegex } from "./java-util.ts";
import type { Classes } from "./notation.ts";

function bigNumber(name: string): Classes {
  return {
    [`${name}:Number Comparable<${name}>`]: `
      add|subtract|multiply|divide|negate|abs|min|max|pow(*):${name}
      signum():int
      +valueOf(*):${name}`,
  };
}

export function packages(): Record<string, Classes> {
  return {
    "java.lang": javaLang(),
    "java.util": { ...javaCollections(), ...javaUtil() },
    "java.util.function": javaUtilFunction(),
    "java.util.stream": javaUtilStream(),
    "java.util.concurrent": javaUtilConcurrent(),
    "java.util.concurrent.atomic": javaUtilAtomic(),
    "java.util.regex": javaUtilRegex(),
    "java.io": {
      "UncheckedIOException:RuntimeException": "",
      PrintStream: `
      print|println(*):void                      acts
      printf(*):PrintStream                      acts`,
    },
    "java.math": { ...bigNumber("BigDecimal"), ...bigNumber("BigInteger") },
    "com.google.common.base": guavaBase(),
    "com.google.common.collect": guavaCollect(),
  };
}
