import { javaUtilStream } from "./java-streams.ts";
import { type Classes, classesForPrimitives } from "./notation.ts";

/** The stages that a stream of the JDK has had from the start, as a library declares them again to give its own class. */
function stagesOf(jdkHeader: string, ownClassOf: (jdkClass: string) => string): string {
  const methods = javaUtilStream()[jdkHeader]!;
  return methods
    .split("\n")
    .filter((line) => / stage /.test(line) && !line.includes("since:"))
    .map((line) => line.replace(/(?<=\):)\w*Stream/, ownClassOf))
    .join("\n");
}

/** Unlike the JDK's, this list can be changed. */
const COLLECTS = `
      toList():List<T>                           terminal keeps-size fresh
      toSet():Set<T>                             terminal fresh`;

export function streamEx(): Classes {
  const extended = (jdkClass: string): string => `${jdkClass}Ex`;
  return {
    "StreamEx<T>:Stream<T>,Iterable<T>": `
      ${stagesOf("Stream<T>:BaseStream", extended)}
      ${COLLECTS}
      takeWhile|dropWhile|remove(Predicate<T>):StreamEx<T>  stage calls-each tests keeps-elements drops
      distinct(Function<T,K>):StreamEx<T>        stage calls-each keeps-elements keeps-some
      nonNull():StreamEx<T>                      stage keeps-elements drops
      select(Class<R>):StreamEx<R>               stage drops
      sortedBy(Function<T,K>):StreamEx<T>        stage keeps-elements keeps-size reorders
      reverseSorted():StreamEx<T>                stage keeps-elements keeps-size reorders
      reverseSorted(Comparator<T>):StreamEx<T>   stage compares keeps-elements keeps-size reorders
      findFirst|findAny(Predicate<T>):Optional<T>  terminal calls-each tests finds stops-early
      toListAndThen(Function<List<T>,R>):R       terminal
      +of(Collection<A>):StreamEx<A>             of-argument
      +of(*):StreamEx<A>
      +ofReversed(List<A>):StreamEx<A>`,
    ...classesForPrimitives((P, _p, box) => ({
      [`${P}StreamEx:${P}Stream`]: `
      ${stagesOf(`${P}Stream:BaseStream`, extended)}
      sorted(Comparator<${box}>):${P}StreamEx    stage compares keeps-elements keeps-size reorders
      reverseSorted():${P}StreamEx               stage keeps-elements keeps-size reorders
      ${P === "Double" ? "" : `+range|rangeClosed(*):${P}StreamEx sized`}
      +of(*):${P}StreamEx`,
    })),
  };
}

/** What `Seq` and `ReactiveSeq` have alike. */
function sequence(S: string): string {
  return `
      ${stagesOf("Stream<T>:BaseStream", (jdkClass) => (jdkClass === "Stream" ? S : jdkClass))}
      ${COLLECTS}
      sorted(Function<T,K>):${S}<T>              stage keeps-elements keeps-size reorders
      sorted(Function<T,K>,Comparator<K>):${S}<T>  stage keeps-elements keeps-size reorders
      distinct(Function<T,K>):${S}<T>            stage calls-each keeps-elements keeps-some
      reverse():${S}<T>                          stage keeps-elements keeps-size reorders
      +of(A...):${S}<A>                          of-arguments`;
}

export function jool(): Classes {
  return {
    "Seq<T>:Stream<T>,Iterable<T>": `
      ${sequence("Seq")}
      findFirst(Predicate<T>):Optional<T>        terminal calls-each tests finds stops-early
      findSingle():Optional<T>                   terminal
      +range|rangeClosed(*):Seq<A>               sized
      +seq(Iterable<A>):Seq<A>                   of-argument
      +seq(*):Seq<A>`,
  };
}

export function cyclops(): Classes {
  return {
    "ReactiveSeq<T>:Stream<T>,Iterable<T>": `
      ${sequence("ReactiveSeq")}
      +fromIterable(Iterable<A>):ReactiveSeq<A>  of-argument
      +fromList(List<A>):ReactiveSeq<A>          of-argument
      +range(int,int):ReactiveSeq<Integer>       sized
      +fromStream(Stream<A>):ReactiveSeq<A>`,
  };
}
