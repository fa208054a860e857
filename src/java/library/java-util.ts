import { type Classes, forEachPrimitive, PRIMITIVE_STREAMS, subclasses } from "./notation.ts";

export function javaUtil(): Classes {
  return {
    "Collection<E>:Iterable<E>": `size():int isEmpty():boolean contains|containsAll(Object):boolean
      stream|parallelStream():Stream<E> toArray():Object[] toArray(T[]):T[] toArray(IntFunction<T[]>):T[] !add(E):boolean
      !addAll|remove|removeAll|retainAll(Object):boolean !removeIf(Predicate<E>):boolean !clear():void`,
    "List<E>:Collection<E>": `get(int):E getFirst|getLast():E indexOf|lastIndexOf(Object):int subList(int,int):List<E>
      reversed():List<E> listIterator(*):ListIterator<E> !add(int,E):void !addAll(int,Object):boolean !set(int,E):E
      !remove(int):E !remove(Object):boolean !addFirst|addLast(E):void !removeFirst|removeLast():E
      !sort(Comparator<E>):void !replaceAll(UnaryOperator<E>):void +of(T...):List<T> +copyOf(Collection<T>):List<T>`,
    "Set<E>:Collection<E>": "+of(T...):Set<T> +copyOf(Collection<T>):Set<T>",
    "SortedSet<E>:Set<E>":
      "first|last|getFirst|getLast():E comparator():Comparator<E> headSet|tailSet|subSet(*):SortedSet<E>",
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
      forEach(BiConsumer<K,V>):void !put|putIfAbsent|replace(K,V):V !remove(Object):V !remove(Object,Object):boolean !putAll(Object):void !clear():void
      !computeIfAbsent(K,Function<K,V>):V !compute|computeIfPresent(K,BiFunction<K,V,V>):V !merge(K,V,BinaryOperator<V>):V
      !replaceAll(BiFunction<K,V,V>):void +of|ofEntries(*):Map<A,B> +copyOf(Map<A,B>):Map<A,B> +entry(A,B):Entry<A,B>`,
    "Map.Entry<K,V>": `getKey():K getValue():V !setValue(V):V +comparingByKey|comparingByValue():Comparator<Entry<A,B>>
      +comparingByKey(Comparator<A>):Comparator<Entry<A,B>> +comparingByValue(Comparator<B>):Comparator<Entry<A,B>>`,
    "SortedMap<K,V>:Map<K,V>": "firstKey|lastKey():K headMap|tailMap|subMap(*):SortedMap<K,V>",
    "NavigableMap<K,V>:SortedMap<K,V>": `floorKey|ceilingKey|lowerKey|higherKey(K):K descendingMap():NavigableMap<K,V>
      firstEntry|lastEntry():Entry<K,V> floorEntry|ceilingEntry|lowerEntry|higherEntry(K):Entry<K,V>
      navigableKeySet|descendingKeySet():NavigableSet<K> !pollFirstEntry|pollLastEntry():Entry<K,V>`,
    "TreeMap<K,V>:NavigableMap<K,V>": "",
    ...subclasses("HashMap AbstractMap EnumMap IdentityHashMap WeakHashMap Hashtable", "<K,V>:Map<K,V>"),
    "LinkedHashMap<K,V>:HashMap<K,V>": "",
    "Iterator<E>": "hasNext():boolean !next():E !remove():void !forEachRemaining(Consumer<E>):void",
    "ListIterator<E>:Iterator<E>": "hasPrevious():boolean nextIndex|previousIndex():int !previous():E !set|add(E):void",
    "Enumeration<E>": "hasMoreElements():boolean !nextElement():E",
    "Spliterator<T>": "",
    BitSet: "get(int):boolean cardinality():int isEmpty():boolean stream():IntStream !set|clear|flip(*):void",
    StringJoiner: "!add(CharSequence):StringJoiner length():int",
    Random:
      "!nextInt(*):int !nextLong(*):long !nextDouble(*):double !nextBoolean():boolean !ints(*):IntStream !longs(*):LongStream !doubles(*):DoubleStream",
    "Date:Comparable<Date>": "getTime():long before|after(Date):boolean",
    "Optional<T>": `isPresent|isEmpty():boolean get|orElseThrow():T orElse(T):T orElseGet(Supplier<T>):T
      orElseThrow(Supplier<X>):T map(Function<T,U>):Optional<U> flatMap(Function<T,Optional<U>>):Optional<U>
      filter(Predicate<T>):Optional<T> or(Supplier<Optional<T>>):Optional<T> stream():Stream<T> ifPresent(Consumer<T>):void
      ifPresentOrElse(Consumer<T>,Runnable):void +of|ofNullable(U):Optional<U> +empty():Optional<U>`,
    ...forEachPrimitive((P, p) => ({
      [`Optional${P}`]: `isPresent|isEmpty():boolean getAs${P}|orElseThrow():${p} orElse(${p}):${p} stream():${P}Stream
        orElseGet(${P}Supplier):${p} orElseThrow(Supplier<X>):${p} ifPresent(${P}Consumer):void
        ifPresentOrElse(${P}Consumer,Runnable):void +of|empty(*):Optional${P}`,
      [`${P}SummaryStatistics`]: `getMin|getMax():${p} getCount():long getSum():${p === "double" ? p : "long"} getAverage():double`,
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
      +unmodifiableMap|synchronizedMap(Map<K,V>):Map<K,V> +unmodifiableCollection|synchronizedCollection(Collection<T>):Collection<T>`,
    Arrays: `+asList(T...):List<T> +stream(T[]):Stream<T> +stream(T[],int,int):Stream<T>
      ${PRIMITIVE_STREAMS.map(([P, p]) => `+stream(${p}[]):${P}Stream +stream(${p}[],int,int):${P}Stream`).join(" ")}
      +^sort|parallelSort(Object):void +^sort|parallelSort(T[],Comparator<T>):void +^sort(Object,int,int):void
      +^sort(T[],int,int,Comparator<T>):void +^fill(*):void +copyOf(T,int):T +copyOfRange(T,int,int):T
      +equals|deepEquals(*):boolean +hashCode|compare(*):int +binarySearch(Object,Object):int +toString(*):String`,
    Objects: `+equals|deepEquals(Object,Object):boolean +isNull|nonNull(Object):boolean +hash|hashCode(*):int
      +toString(*):String +compare(T,T,Comparator<T>):int +requireNonNull(T):T +requireNonNull(T,Object):T
      +requireNonNullElse(T,T):T +requireNonNullElseGet(T,Supplier<T>):T`,
    "UUID:Comparable<UUID>": "+fromString(String):UUID +~randomUUID():UUID",
    ...subclasses("NoSuchElementException ConcurrentModificationException", ":RuntimeException"),
  };
}
