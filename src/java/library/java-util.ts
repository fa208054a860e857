import { type Classes, classesForPrimitives, linesForPrimitives, subclasses } from "./notation.ts";

export function javaUtil(): Classes {
  return {
    BitSet: `
      get(int):boolean
      cardinality():int
      isEmpty():boolean
      stream():IntStream
      set|clear|flip(*):void                     mutates`,
    StringJoiner: `
      add(CharSequence):StringJoiner             mutates
      length():int`,
    Random: `
      nextBoolean():boolean                      mutates
      ${linesForPrimitives((P, p) => `next${P}(*):${p} mutates`)}
      ${linesForPrimitives((P, p) => `${p}s(*):${P}Stream mutates endless`)}`,
    "Properties:Map<Object,Object>": `
      getProperty(*):String                      nullable
      stringPropertyNames():Set<String>          fresh
      setProperty(*):Object                      mutates adds nullable`,
    "Date:Comparable<Date>": `
      getTime():long
      before|after(Date):boolean`,
    "Optional<T>": `
      isPresent():boolean
      isEmpty():boolean                          since:11
      get():T                                    unwraps non-null
      orElseThrow():T                            unwraps non-null since:10
      orElseThrow(Supplier<X>):T                 unwraps non-null
      orElse(T):T
      orElseGet(Supplier<T>):T
      map(Function<T,U>):Optional<U>
      flatMap(Function<T,Optional<U>>):Optional<U>
      filter(Predicate<T>):Optional<T>
      or(Supplier<Optional<T>>):Optional<T>      since:9
      stream():Stream<T>                         since:9
      ifPresent(Consumer<T>):void
      ifPresentOrElse(Consumer<T>,Runnable):void since:9
      +of(U):Optional<U>                         factory
      +ofNullable(U):Optional<U>
      +empty():Optional<U>                       factory`,
    ...classesForPrimitives((P, p) => ({
      [`Optional${P}`]: `
      isPresent():boolean
      isEmpty():boolean                          since:11
      getAs${P}():${p}                           unwraps
      orElseThrow():${p}                         unwraps since:10
      orElseThrow(Supplier<X>):${p}              unwraps
      orElse(${p}):${p}
      orElseGet(${P}Supplier):${p}
      stream():${P}Stream                        since:9
      ifPresent(${P}Consumer):void
      ifPresentOrElse(${P}Consumer,Runnable):void  since:9
      +of|empty(*):Optional${P}                  factory`,
      [`${P}SummaryStatistics`]: `
      getMin|getMax():${p}
      getCount():long
      getSum():${p === "double" ? p : "long"}
      getAverage():double`,
    })),
    "Comparator<T>": `
      compare(T,T):int                           functional
      reversed():Comparator<T>
      thenComparing(Comparator<T>):Comparator<T>
      thenComparing(Function<T,U>):Comparator<T>
      thenComparing(Function<T,U>,Comparator<U>):Comparator<T>
      ${linesForPrimitives((P) => `thenComparing${P}(To${P}Function<T>):Comparator<T>`)}
      +comparing(Function<A,U>):Comparator<A>
      +comparing(Function<A,U>,Comparator<U>):Comparator<A>
      ${linesForPrimitives((P) => `+comparing${P}(To${P}Function<A>):Comparator<A>`)}
      +naturalOrder|reverseOrder():Comparator<A>
      +nullsFirst|nullsLast(Comparator<A>):Comparator<A>`,
    Objects: `
      +equals|deepEquals(Object,Object):boolean
      +isNull|nonNull(Object):boolean
      +hash|hashCode(*):int
      +toString(*):String                        nullable prints
      +compare(T,T,Comparator<T>):int
      +requireNonNull(T):T                       non-null
      +requireNonNull(T,Object):T                non-null
      +requireNonNullElse(T,T):T                 non-null since:9
      +requireNonNullElseGet(T,Supplier<T>):T    non-null since:9`,
    "UUID:Comparable<UUID>": `
      +fromString(String):UUID
      +randomUUID():UUID                         acts`,
    ...subclasses("NoSuchElementException ConcurrentModificationException", ":RuntimeException"),
  };
}

export function javaUtilConcurrent(): Classes {
  return {
    "ConcurrentMap<K,V>:Map<K,V>": "",
    "ConcurrentHashMap<K,V>:ConcurrentMap<K,V>": "+newKeySet(*):Set<T> fresh",
    "ConcurrentSkipListMap<K,V>:ConcurrentMap<K,V> NavigableMap<K,V>": "",
    "ConcurrentSkipListSet<E>:NavigableSet<E>": "",
    "CopyOnWriteArrayList<E>:List<E>": "",
    "CopyOnWriteArraySet<E>:Set<E>": "",
    ...subclasses("ConcurrentLinkedQueue BlockingQueue LinkedBlockingQueue PriorityBlockingQueue", "<E>:Queue<E>"),
    "ConcurrentLinkedDeque<E>:Deque<E>": "",
  };
}

export function javaUtilAtomic(): Classes {
  const holder = (p: string): string => `
      get():${p}
      set(${p}):void                             mutates
      getAndSet(${p}):${p}                       mutates
      compareAndSet(*):boolean                   mutates`;
  const counter = (p: string): string => `${holder(p)}
      incrementAndGet|getAndIncrement|decrementAndGet|getAndDecrement|addAndGet|getAndAdd(*):${p}  mutates`;
  return {
    AtomicBoolean: holder("boolean"),
    "AtomicInteger:Number": counter("int"),
    "AtomicLong:Number": counter("long"),
    "AtomicReference<V>": holder("V"),
    "LongAdder:Number": `
      sum():long
      add|increment|decrement(*):void            mutates`,
  };
}

export function javaUtilRegex(): Classes {
  return {
    Pattern: `
      +compile(*):Pattern
      +matches(*):boolean
      +quote(String):String
      pattern():String
      matcher(Object):Matcher                    fresh
      split(*):String[]                          fresh
      splitAsStream(Object):Stream<String>
      asPredicate():Predicate<String>
      asMatchPredicate():Predicate<String>       since:11`,
    Matcher: `
      matches|find|lookingAt(*):boolean          mutates
      group():String
      group(*):String                            nullable
      start|end|groupCount(*):int`,
  };
}
