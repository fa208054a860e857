import { javaLang } from "./java-lang.ts";
import { javaUtilFunction, javaUtilStream } from "./java-streams.ts";
import { javaUtil } from "./java-util.ts";
import { type Classes, type Signatures, subclasses } from "./notation.ts";

function guavaCollect(): Classes {
  return {
    "ImmutableList<E>:List<E>": `reverse():ImmutableList<E> +of(T...):ImmutableList<T>
      +copyOf(Iterable<T>):ImmutableList<T> +toImmutableList():Collector<T,A,ImmutableList<T>>`,
    "ImmutableSet<E>:Set<E>": `asList():ImmutableList<E> +of(T...):ImmutableSet<T> +copyOf(Iterable<T>):ImmutableSet<T>
      +toImmutableSet():Collector<T,A,ImmutableSet<T>>`,
    "ImmutableMap<K,V>:Map<K,V>": "+of|copyOf(*):ImmutableMap<A,B>",
    Lists: "+reverse(List<T>):List<T> +newArrayList(*):ArrayList<T> +partition(List<T>,int):List<List<T>>",
    Sets: "+newHashSet(*):HashSet<T>",
    Iterables: "+getOnlyElement|getLast(Iterable<T>):T +isEmpty(Object):boolean +size(Object):int",
    Streams: "+stream(Iterable<T>):Stream<T> +findLast(Stream<T>):Optional<T>",
    MoreCollectors: "+onlyElement():Collector<T,A,T> +toOptional():Collector<T,A,Optional<T>>",
  };
}

export function librarySignatures(): Signatures {
  const atomic = (p: string): string => `get():${p} !set(${p}):void !getAndSet(${p}):${p} !compareAndSet(*):boolean`;
  const counter = (p: string): string =>
    `${atomic(p)} !incrementAndGet|getAndIncrement|decrementAndGet|getAndDecrement|addAndGet|getAndAdd(*):${p}`;
  const arithmetic = (name: string): string =>
    `add|subtract|multiply|divide|negate|abs|min|max|pow(*):${name} signum():int +valueOf(*):${name}`;
  return {
    "java.lang": javaLang(),
    "java.util": javaUtil(),
    "java.util.function": javaUtilFunction(),
    "java.util.stream": javaUtilStream(),
    "java.util.concurrent": {
      "ConcurrentMap<K,V>:Map<K,V>": "",
      "ConcurrentHashMap<K,V>:ConcurrentMap<K,V>": "+newKeySet(*):Set<T>",
      "ConcurrentSkipListMap<K,V>:ConcurrentMap<K,V> NavigableMap<K,V>": "",
      "ConcurrentSkipListSet<E>:NavigableSet<E>": "",
      "CopyOnWriteArrayList<E>:List<E>": "",
      "CopyOnWriteArraySet<E>:Set<E>": "",
      ...subclasses("ConcurrentLinkedQueue BlockingQueue LinkedBlockingQueue PriorityBlockingQueue", "<E>:Queue<E>"),
      "ConcurrentLinkedDeque<E>:Deque<E>": "",
    },
    "java.util.concurrent.atomic": {
      AtomicBoolean: atomic("boolean"),
      "AtomicInteger:Number": counter("int"),
      "AtomicLong:Number": counter("long"),
      "AtomicReference<V>": atomic("V"),
      "LongAdder:Number": "sum():long !add|increment|decrement(*):void",
    },
    "java.util.regex": {
      Pattern: `+compile(*):Pattern +matches(*):boolean +quote(String):String pattern():String matcher(Object):Matcher
        split(*):String[] splitAsStream(Object):Stream<String> asPredicate|asMatchPredicate():Predicate<String>`,
      Matcher: "!matches|find|lookingAt(*):boolean group(*):String start|end|groupCount(*):int",
    },
    "java.io": { "UncheckedIOException:RuntimeException": "", PrintStream: "~print|println|printf(*):void" },
    "java.math": {
      "BigDecimal:Number Comparable<BigDecimal>": arithmetic("BigDecimal"),
      "BigInteger:Number Comparable<BigInteger>": arithmetic("BigInteger"),
    },
    "com.google.common.base": { Strings: "+isNullOrEmpty(String):boolean +nullToEmpty(String):String" },
    "com.google.common.collect": guavaCollect(),
  };
}
