/**
 * The library classes that rules reason about: package, then class header, then methods.
 *
 * A method reads `name(Parameters):Result`. Names joined by `|` share a signature, a capital letter is a type variable,
 * and `(*)` takes any arguments. None throws a checked exception, and each is pure unless a mark precedes it:
 *
 *   !  changes its receiver          ^  changes its first argument
 *   ~  has some other effect         @  is the method of a functional interface
 *   +  is static
 */
export type Signatures = Record<string, Record<string, string>>;

const PRIMITIVE_STREAMS = [
  ["Int", "int", "Integer"],
  ["Long", "long", "Long"],
  ["Double", "double", "Double"],
] as const;

function forEachPrimitive(declare: (prefix: string, primitive: string, box: string) => Record<string, string>) {
  return Object.fromEntries(PRIMITIVE_STREAMS.flatMap(([P, p, box]) => Object.entries(declare(P, p, box))));
}

function subclasses(names: string, header: string, methods = ""): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name + header, methods]));
}

function numberBox(box: string, p: string, parse: string): Record<string, string> {
  return {
    [`${box}:Number Comparable<${box}>`]: `+compare(${p},${p}):int +valueOf(*):${box} +${parse}(*):${p} +sum|min|max(*):${p}
      +signum|bitCount|compareUnsigned|hashCode(*):int +toString|toHexString|toBinaryString(*):String
      +isNaN|isFinite|isInfinite(${p}):boolean isNaN|isInfinite():boolean`,
  };
}

function javaLang(): Record<string, string> {
  return {
    Object: "equals(Object):boolean hashCode():int toString():String getClass():Class",
    "Class<T>": "isInstance|isAssignableFrom(Object):boolean cast(Object):T getName|getSimpleName():String",
    "Comparable<T>": "compareTo(T):int",
    "Iterable<T>": "iterator():Iterator<T> spliterator():Spliterator<T> forEach(Consumer<T>):void",
    "Enum<E>:Comparable<E>": "name():String ordinal():int",
    CharSequence: "length():int charAt(int):char isEmpty():boolean chars|codePoints():IntStream",
    "String:CharSequence Comparable<String>": `isBlank():boolean
      equalsIgnoreCase|contentEquals|contains|startsWith|endsWith|matches|regionMatches(*):boolean
      indexOf|lastIndexOf|compareToIgnoreCase|codePointAt(*):int split(*):String[] toCharArray():char[] getBytes():byte[]
      substring|trim|strip|stripLeading|stripTrailing|toLowerCase|toUpperCase|concat|repeat|intern|formatted(*):String
      replace|replaceAll|replaceFirst(*):String lines():Stream<String> +valueOf|format|join(*):String`,
    ...Object.fromEntries(
      ["StringBuilder", "StringBuffer"].map((name) => [
        `${name}:CharSequence`,
        `!append|appendCodePoint|insert|delete|deleteCharAt|replace|reverse(*):${name} !setLength|setCharAt(*):void
        indexOf|lastIndexOf(*):int substring(*):String`,
      ]),
    ),
    Number: "intValue():int longValue():long floatValue():float doubleValue():double",
    ...numberBox("Byte", "byte", "parseByte"),
    ...numberBox("Short", "short", "parseShort"),
    ...numberBox("Integer", "int", "parseInt"),
    ...numberBox("Long", "long", "parseLong"),
    ...numberBox("Float", "float", "parseFloat"),
    ...numberBox("Double", "double", "parseDouble"),
    "Boolean:Comparable<Boolean>": `booleanValue():boolean +compare(*):int +valueOf(*):Boolean
      +parseBoolean|logicalAnd|logicalOr|logicalXor(*):boolean`,
    "Character:Comparable<Character>": `charValue():char +compare|getNumericValue|digit(*):int +valueOf(char):Character
      +isDigit|isLetter|isLetterOrDigit|isAlphabetic|isWhitespace|isUpperCase|isLowerCase(*):boolean
      +toUpperCase|toLowerCase(char):char +toUpperCase|toLowerCase(int):int`,
    Math: `${["int", "long", "float", "double"]
      .map((p) => `+abs|negateExact(${p}):${p} +min|max|floorMod|floorDiv|addExact|multiplyExact(${p},${p}):${p}`)
      .join(
        " ",
      )} +round(float):int +round(double):long +signum(float):float +signum(double):double +toIntExact(long):int
      +sqrt|cbrt|pow|exp|log|log10|floor|ceil|rint|hypot|sin|cos|tan|atan2(*):double +~random():double`,
    System: "+identityHashCode(Object):int +lineSeparator():String +~currentTimeMillis|nanoTime():long",
    Runnable: "@run():void",
    Throwable: "getMessage():String",
    ...subclasses("Exception Error", ":Throwable"),
    ...subclasses("RuntimeException InterruptedException", ":Exception"),
    ...subclasses("AssertionError StackOverflowError OutOfMemoryError LinkageError InternalError", ":Error"),
    ...subclasses(
      "IllegalArgumentException IllegalStateException NullPointerException UnsupportedOperationException " +
        "IndexOutOfBoundsException ArrayIndexOutOfBoundsException ClassCastException ArithmeticException " +
        "NumberFormatException SecurityException",
      ":RuntimeException",
    ),
  };
}

function javaUtil(): Record<string, string> {
  return {
    "Collection<E>:Iterable<E>": `size():int isEmpty():boolean contains|containsAll(Object):boolean
      stream|parallelStream():Stream<E> toArray():Object[] toArray(T[]):T[] toArray(IntFunction<T[]>):T[] !add(E):boolean
      !addAll|remove|removeAll|retainAll(Object):boolean !removeIf(Predicate<E>):boolean !clear():void`,
    "List<E>:Collection<E>": `get(int):E getFirst|getLast():E indexOf|lastIndexOf(Object):int subList(int,int):List<E>
      reversed():List<E> listIterator(*):ListIterator<E> !add(int,E):void !addAll(int,Object):boolean !set(int,E):E
      !remove(int):E !remove(Object):boolean !addFirst|addLast(E):void !removeFirst|removeLast():E
      !sort(Comparator<E>):void !replaceAll(UnaryOperator<E>):void +of(T...):List<T> +copyOf(Collection<T>):List<T>`,
    "Set<E>:Collection<E>": "+of(T...):Set<T> +copyOf(Collection<T>):Set<T>",
    "SortedSet<E>:Set<E>": "first|last|getFirst|getLast():E headSet|tailSet|subSet(*):SortedSet<E>",
    "NavigableSet<E>:SortedSet<E>": `floor|ceiling|lower|higher(E):E descendingSet():NavigableSet<E>
      descendingIterator():Iterator<E> !pollFirst|pollLast():E`,
    "Queue<E>:Collection<E>": "peek|element():E !poll|remove():E !offer(E):boolean",
    "Deque<E>:Queue<E>": `peekFirst|peekLast|getFirst|getLast():E descendingIterator():Iterator<E>
      !pop|pollFirst|pollLast|removeFirst|removeLast():E !push|addFirst|addLast(E):void !offerFirst|offerLast(E):boolean`,
    ...subclasses("ArrayList AbstractList Vector", "<E>:List<E>"),
    ...subclasses("HashSet AbstractSet", "<E>:Set<E>"),
    "LinkedHashSet<E>:HashSet<E>": "",
    "EnumSet<E>:Set<E>": "+of(T...):EnumSet<T> +allOf|noneOf(Class<T>):EnumSet<T> +copyOf(Collection<T>):EnumSet<T>",
    "Stack<E>:Vector<E>": "peek():E empty():boolean !pop():E !push(E):E",
    "LinkedList<E>:List<E> Deque<E>": "",
    "ArrayDeque<E>:Deque<E>": "",
    "PriorityQueue<E>:Queue<E>": "",
    "TreeSet<E>:NavigableSet<E>": "",
    "Map<K,V>": `size():int isEmpty():boolean containsKey|containsValue(Object):boolean get(Object):V
      getOrDefault(Object,V):V keySet():Set<K> values():Collection<V> entrySet():Set<Entry<K,V>>
      forEach(BiConsumer<K,V>):void !put|putIfAbsent|replace(K,V):V !remove(Object):V !putAll(Object):void !clear():void
      !computeIfAbsent(K,Function<K,V>):V !compute|computeIfPresent(K,BiFunction<K,V,V>):V !merge(K,V,BinaryOperator<V>):V
      !replaceAll(BiFunction<K,V,V>):void +of|ofEntries(*):Map<A,B> +copyOf(Map<A,B>):Map<A,B> +entry(A,B):Entry<A,B>`,
    "Map.Entry<K,V>": `getKey():K getValue():V !setValue(V):V +comparingByKey|comparingByValue():Comparator<Entry<A,B>>
      +comparingByKey(Comparator<A>):Comparator<Entry<A,B>> +comparingByValue(Comparator<B>):Comparator<Entry<A,B>>`,
    "SortedMap<K,V>:Map<K,V>": "firstKey|lastKey():K headMap|tailMap|subMap(*):SortedMap<K,V>",
    "NavigableMap<K,V>:SortedMap<K,V>": "floorKey|ceilingKey(K):K descendingMap():NavigableMap<K,V>",
    "TreeMap<K,V>:NavigableMap<K,V>": "",
    ...subclasses("HashMap AbstractMap EnumMap IdentityHashMap WeakHashMap Hashtable", "<K,V>:Map<K,V>"),
    "LinkedHashMap<K,V>:HashMap<K,V>": "",
    "Iterator<E>": "hasNext():boolean !next():E !remove():void !forEachRemaining(Consumer<E>):void",
    "ListIterator<E>:Iterator<E>": "hasPrevious():boolean nextIndex|previousIndex():int !previous():E !set|add(E):void",
    "Enumeration<E>": "hasMoreElements():boolean !nextElement():E",
    "Spliterator<T>": "",
    BitSet: "get(int):boolean cardinality():int isEmpty():boolean stream():IntStream !set|clear|flip(*):void",
    StringJoiner: "!add(CharSequence):StringJoiner length():int",
    Random: "!nextInt(*):int !nextLong(*):long !nextDouble(*):double !nextBoolean():boolean !ints(*):IntStream",
    "Date:Comparable<Date>": "getTime():long before|after(Date):boolean",
    "Optional<T>": `isPresent|isEmpty():boolean get|orElseThrow():T orElse(T):T orElseGet(Supplier<T>):T
      orElseThrow(Supplier<X>):T map(Function<T,U>):Optional<U> flatMap(Function<T,Optional<U>>):Optional<U>
      filter(Predicate<T>):Optional<T> or(Supplier<Optional<T>>):Optional<T> stream():Stream<T> ifPresent(Consumer<T>):void
      ifPresentOrElse(Consumer<T>,Runnable):void +of|ofNullable(U):Optional<U> +empty():Optional<U>`,
    ...forEachPrimitive((P, p) => ({
      [`Optional${P}`]: `isPresent|isEmpty():boolean getAs${P}|orElseThrow():${p} orElse(${p}):${p} stream():${P}Stream
        orElseGet(${P}Supplier):${p} orElseThrow(Supplier<X>):${p} ifPresent(${P}Consumer):void +of|empty(*):Optional${P}`,
      [`${P}SummaryStatistics`]: `getMin|getMax():${p} getCount():long getAverage():double`,
    })),
    "Comparator<T>": `@compare(T,T):int reversed():Comparator<T> thenComparing(Comparator<T>):Comparator<T>
      thenComparing(Function<T,U>):Comparator<T> thenComparing(Function<T,U>,Comparator<U>):Comparator<T>
      +comparing(Function<A,U>):Comparator<A> +comparing(Function<A,U>,Comparator<U>):Comparator<A>
      +naturalOrder|reverseOrder():Comparator<A> +nullsFirst|nullsLast(Comparator<A>):Comparator<A>
      ${PRIMITIVE_STREAMS.map(([P]) => `+comparing${P}(To${P}Function<A>):Comparator<A>`).join(" ")}
      ${PRIMITIVE_STREAMS.map(([P]) => `thenComparing${P}(To${P}Function<T>):Comparator<T>`).join(" ")}`,
    Collections: `+^sort|reverse|shuffle(List<T>):void +^sort(List<T>,Comparator<T>):void +^swap|rotate|fill|copy(*):void
      +^shuffle(Object,Object):void +^addAll(*):boolean +min|max(Collection<T>):T +min|max(Collection<T>,Comparator<T>):T
      +frequency|binarySearch(Object,Object):int +binarySearch(List<T>,T,Comparator<T>):int +disjoint(*):boolean
      +reverseOrder():Comparator<T> +reverseOrder(Comparator<T>):Comparator<T> +emptyList():List<T> +emptySet():Set<T>
      +emptyMap():Map<K,V> +singletonList(T):List<T> +singleton(T):Set<T> +singletonMap(K,V):Map<K,V> +nCopies(int,T):List<T>
      +unmodifiableList|synchronizedList(List<T>):List<T> +unmodifiableSet|synchronizedSet(Set<T>):Set<T>
      +unmodifiableMap|synchronizedMap(Map<K,V>):Map<K,V> +unmodifiableCollection(Collection<T>):Collection<T>`,
    Arrays: `+asList(T...):List<T> +stream(T[]):Stream<T> +stream(T[],int,int):Stream<T>
      ${PRIMITIVE_STREAMS.map(([P, p]) => `+stream(${p}[]):${P}Stream +stream(${p}[],int,int):${P}Stream`).join(" ")}
      +^sort|parallelSort(Object):void +^sort|parallelSort(T[],Comparator<T>):void +^sort(Object,int,int):void
      +^sort(T[],int,int,Comparator<T>):void +^fill(*):void +copyOf(T,int):T +copyOfRange(T,int,int):T
      +equals|deepEquals(*):boolean +hashCode|compare(*):int +binarySearch(Object,Object):int +toString(*):String`,
    Objects: `+equals|deepEquals(Object,Object):boolean +isNull|nonNull(Object):boolean +hash|hashCode(*):int
      +toString(*):String +compare(T,T,Comparator<T>):int +requireNonNull(T):T +requireNonNull(T,Object):T
      +requireNonNullElse(T,T):T`,
    ...subclasses("NoSuchElementException ConcurrentModificationException", ":RuntimeException"),
  };
}

function javaUtilFunction(): Record<string, string> {
  return {
    "Function<T,R>": "@apply(T):R andThen(Function<R,V>):Function<T,V> +identity():Function<A,A>",
    "BiFunction<T,U,R>": "@apply(T,U):R",
    "UnaryOperator<T>:Function<T,T>": "+identity():UnaryOperator<A>",
    "BinaryOperator<T>:BiFunction<T,T,T>": "+minBy|maxBy(Comparator<A>):BinaryOperator<A>",
    "Predicate<T>": `@test(T):boolean negate():Predicate<T> and|or(Predicate<T>):Predicate<T>
      +not(Predicate<A>):Predicate<A> +isEqual(Object):Predicate<A>`,
    "BiPredicate<T,U>": "@test(T,U):boolean",
    "Consumer<T>": "@accept(T):void",
    "BiConsumer<T,U>": "@accept(T,U):void",
    "Supplier<T>": "@get():T",
    BooleanSupplier: "@getAsBoolean():boolean",
    ...forEachPrimitive((P, p) => ({
      [`${P}Function<R>`]: `@apply(${p}):R`,
      [`To${P}Function<T>`]: `@applyAs${P}(T):${p}`,
      [`${P}Predicate`]: `@test(${p}):boolean`,
      [`${P}Consumer`]: `@accept(${p}):void`,
      [`Obj${P}Consumer<T>`]: `@accept(T,${p}):void`,
      [`${P}Supplier`]: `@getAs${P}():${p}`,
      [`${P}UnaryOperator`]: `@applyAs${P}(${p}):${p}`,
      [`${P}BinaryOperator`]: `@applyAs${P}(${p},${p}):${p}`,
      ...forEachPrimitive((Q, q) => (P === Q ? {} : { [`${P}To${Q}Function`]: `@applyAs${Q}(${p}):${q}` })),
    })),
  };
}

function javaUtilStream(): Record<string, string> {
  const each = (write: (P: string, p: string, box: string) => string): string =>
    PRIMITIVE_STREAMS.map(([P, p, box]) => write(P, p, box)).join(" ");
  return {
    BaseStream: "isParallel():boolean ~close():void",
    "Stream<T>:BaseStream": `filter|takeWhile|dropWhile(Predicate<T>):Stream<T> map(Function<T,R>):Stream<R>
      flatMap(Function<T,Stream<R>>):Stream<R> mapMulti(BiConsumer<T,Consumer<R>>):Stream<R> peek(Consumer<T>):Stream<T>
      ${each((P) => `mapTo${P}(To${P}Function<T>):${P}Stream flatMapTo${P}(Function<T,${P}Stream>):${P}Stream`)}
      distinct|sorted|parallel|sequential|unordered():Stream<T> sorted(Comparator<T>):Stream<T> limit|skip(long):Stream<T>
      onClose(Runnable):Stream<T> forEach|forEachOrdered(Consumer<T>):void count():long toList():List<T>
      anyMatch|allMatch|noneMatch(Predicate<T>):boolean findFirst|findAny():Optional<T> min|max(Comparator<T>):Optional<T>
      reduce(BinaryOperator<T>):Optional<T> reduce(T,BinaryOperator<T>):T reduce(U,BiFunction<U,T,U>,BinaryOperator<U>):U
      collect(Collector<T,A,R>):R collect(Supplier<R>,BiConsumer<R,T>,BiConsumer<R,R>):R toArray():Object[]
      toArray(IntFunction<A[]>):A[] iterator():Iterator<T> spliterator():Spliterator<T> +of(A...):Stream<A>
      +ofNullable(A):Stream<A> +empty():Stream<A> +concat(Stream<A>,Stream<A>):Stream<A> +generate(Supplier<A>):Stream<A>
      +iterate(A,UnaryOperator<A>):Stream<A> +iterate(A,Predicate<A>,UnaryOperator<A>):Stream<A>`,
    ...forEachPrimitive((P, p, box) => ({
      [`${P}Stream:BaseStream`]: `filter|takeWhile|dropWhile(${P}Predicate):${P}Stream map(${P}UnaryOperator):${P}Stream
        mapToObj(${P}Function<U>):Stream<U> flatMap(${P}Function<${P}Stream>):${P}Stream peek(${P}Consumer):${P}Stream
        ${each((Q) => (P === Q ? "" : `mapTo${Q}(${P}To${Q}Function):${Q}Stream as${Q}Stream():${Q}Stream`))}
        distinct|sorted|parallel|sequential|unordered():${P}Stream limit|skip(long):${P}Stream boxed():Stream<${box}>
        forEach|forEachOrdered(${P}Consumer):void count():long sum():${p} average():OptionalDouble toArray():${p}[]
        anyMatch|allMatch|noneMatch(${P}Predicate):boolean findFirst|findAny|min|max():Optional${P}
        reduce(${P}BinaryOperator):Optional${P} reduce(${p},${P}BinaryOperator):${p} iterator():Iterator<${box}>
        collect(Supplier<R>,Obj${P}Consumer<R>,BiConsumer<R,R>):R summaryStatistics():${P}SummaryStatistics
        +of|empty|range|rangeClosed|concat(*):${P}Stream +generate(${P}Supplier):${P}Stream
        +iterate(${p},${P}UnaryOperator):${P}Stream +iterate(${p},${P}Predicate,${P}UnaryOperator):${P}Stream`,
    })),
    StreamSupport: "+stream(Spliterator<T>,boolean):Stream<T>",
    "Collector<T,A,R>": "",
    Collectors: `+toList|toUnmodifiableList():Collector<T,A,List<T>> +toSet|toUnmodifiableSet():Collector<T,A,Set<T>>
      +toCollection(Supplier<C>):Collector<T,A,C> +joining(*):Collector<T,A,String> +counting():Collector<T,A,Long>
      +toMap|toUnmodifiableMap|toConcurrentMap(Function<T,K>,Function<T,U>):Collector<T,A,Map<K,U>>
      +toMap|toUnmodifiableMap|toConcurrentMap(Function<T,K>,Function<T,U>,BinaryOperator<U>):Collector<T,A,Map<K,U>>
      +toMap(Function<T,K>,Function<T,U>,BinaryOperator<U>,Supplier<M>):Collector<T,A,M>
      +groupingBy|groupingByConcurrent(Function<T,K>):Collector<T,A,Map<K,List<T>>>
      +groupingBy|groupingByConcurrent(Function<T,K>,Collector<T,A,D>):Collector<T,A,Map<K,D>>
      +groupingBy(Function<T,K>,Supplier<M>,Collector<T,A,D>):Collector<T,A,M>
      +partitioningBy(Predicate<T>):Collector<T,A,Map<Boolean,List<T>>>
      +partitioningBy(Predicate<T>,Collector<T,A,D>):Collector<T,A,Map<Boolean,D>>
      +mapping(Function<T,U>,Collector<U,A,R>):Collector<T,A,R> +filtering(Predicate<T>,Collector<T,A,R>):Collector<T,A,R>
      +flatMapping(Function<T,Stream<U>>,Collector<U,A,R>):Collector<T,A,R>
      +collectingAndThen(Collector<T,A,R>,Function<R,S>):Collector<T,A,S>
      +minBy|maxBy(Comparator<T>):Collector<T,A,Optional<T>> +reducing(BinaryOperator<T>):Collector<T,A,Optional<T>>
      +reducing(T,BinaryOperator<T>):Collector<T,A,T> +reducing(U,Function<T,U>,BinaryOperator<U>):Collector<T,A,U>
      ${each((P, _p, box) => `+summing${P}(To${P}Function<T>):Collector<T,A,${box}>`)}
      ${each((P) => `+averaging${P}(To${P}Function<T>):Collector<T,A,Double>`)}`,
  };
}

function guavaCollect(): Record<string, string> {
  return {
    "ImmutableList<E>:List<E>": `reverse():ImmutableList<E> +of(T...):ImmutableList<T>
      +copyOf(Iterable<T>):ImmutableList<T> +toImmutableList():Collector<T,A,ImmutableList<T>>`,
    "ImmutableSet<E>:Set<E>": `asList():ImmutableList<E> +of(T...):ImmutableSet<T> +copyOf(Iterable<T>):ImmutableSet<T>
      +toImmutableSet():Collector<T,A,ImmutableSet<T>>`,
    "ImmutableMap<K,V>:Map<K,V>": "+of|copyOf(*):ImmutableMap<A,B>",
    Lists: "+reverse(List<T>):List<T> +newArrayList(*):ArrayList<T>",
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
      Pattern: "+compile(*):Pattern +matches(*):boolean matcher(Object):Matcher splitAsStream(Object):Stream<String>",
      Matcher: "!matches|find|lookingAt(*):boolean",
    },
    "java.io": { "UncheckedIOException:RuntimeException": "", PrintStream: "~print|println|printf(*):void" },
    "java.math": {
      "BigDecimal:Number Comparable<BigDecimal>": arithmetic("BigDecimal"),
      "BigInteger:Number Comparable<BigInteger>": arithmetic("BigInteger"),
    },
    "com.google.common.collect": guavaCollect(),
  };
}
