import { guavaBase, guavaCollect } from "./guava.ts";
import { commonsCollections3, commonsCollections4, commonsLang2, commonsLang3, slf4j, springUtil } from "./helpers.ts";
import { javaCollections } from "./java-collections.ts";
import { javaLang, javaLangReflect } from "./java-lang.ts";
import { javaUtilFunction, javaUtilStream } from "./java-streams.ts";
import { javaUtil, javaUtilAtomic, javaUtilConcurrent, javaUtilRegex } from "./java-util.ts";
import { javaMath, javaNioFile, javaTime } from "./java-values.ts";
import { type Classes, subclasses } from "./notation.ts";
import { cyclops, jool, streamEx } from "./stream-libraries.ts";

export function packages(): Record<string, Classes> {
  return {
    "java.lang": javaLang(),
    "java.lang.reflect": javaLangReflect(),
    "java.util": { ...javaCollections(), ...javaUtil() },
    "java.util.function": javaUtilFunction(),
    "java.util.stream": javaUtilStream(),
    "java.util.concurrent": javaUtilConcurrent(),
    "java.util.concurrent.atomic": javaUtilAtomic(),
    "java.util.regex": javaUtilRegex(),
    "java.io": {
      Serializable: "",
      "UncheckedIOException:RuntimeException": "",
      PrintStream: `
      print|println(*):void                      acts
      printf(*):PrintStream                      acts`,
    },
    "java.math": javaMath(),
    "java.time": javaTime(),
    "java.time.format": { DateTimeFormatter: "format(*):String\n+ofPattern(*):DateTimeFormatter" },
    "java.nio.file": javaNioFile(),
    "com.google.common.base": guavaBase(),
    "com.google.common.collect": guavaCollect(),
    "org.apache.commons.lang": commonsLang2(),
    "org.apache.commons.lang3": commonsLang3(),
    "org.apache.commons.collections": commonsCollections3(),
    "org.apache.commons.collections4": commonsCollections4(),
    "org.springframework.util": springUtil(),
    "org.slf4j": slf4j(),
    "one.util.streamex": streamEx(),
    "org.jooq.lambda": jool(),
    "cyclops.reactive": cyclops(),
    "io.reactivex": subclasses("Observable Flowable", "<T>"),
    "io.reactivex.rxjava3.core": subclasses("Observable Flowable", "<T>"),
    "reactor.core.publisher": { "Flux<T>": "" },
  };
}
