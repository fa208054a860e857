import { type Classes, linesForPrimitives, subclasses } from "./notation.ts";

export function javaCollections(): Classes {
  return {
    "Collection<E>:Iterable<E>": `
      size():int
      isEmpty():boolean
      contains(Object):boolean                   seeks-value
      containsAll(Object):boolean
      stream|parallelStream():Stream<E>          opens keeps-size shares
      toArray():Object[]                         keeps-size fresh
      toArray(T[]):T[]                           keeps-size fresh
      toArray(IntFunction<T[]>):T[]              keeps-size fresh since:11
      add(E):boolean                             mutates adds appends
      addAll(Object):boolean                     mutates adds appends
      remove|removeAll|retainAll(Object):boolean mutates removes
      removeIf(Predicate<E>):boolean             mutates removes calls-each tests
      clear():void                               mutates removes`,
    "List<E>:Collection<E>": `
      get(int):E
      getFirst|getLast():E                       since:21
      indexOf|lastIndexOf(Object):int            seeks-value finds-index
      subList(int,int):List<E>                   keeps-elements cuts shares
      reversed():List<E>                         keeps-elements keeps-size reorders shares since:21
      listIterator(*):ListIterator<E>            fresh shares
      add(int,E):void                            mutates adds
      addAll(int,Object):boolean                 mutates adds
      set(int,E):E                               mutates
      remove(int):E                              mutates removes
      remove(Object):boolean                     mutates removes
      addFirst|addLast(E):void                   mutates adds since:21
      removeFirst|removeLast():E                 mutates removes since:21
      sort(Comparator<E>):void                   mutates compares keeps-size reorders
      replaceAll(UnaryOperator<E>):void          mutates calls-each
      +of(T...):List<T>                          factory of-arguments unmodifiable since:9
      +copyOf(Collection<T>):List<T>             of-argument fresh unmodifiable since:10`,
    "Set<E>:Collection<E>": `
      +of(T...):Set<T>                           factory of-arguments unmodifiable since:9
      +copyOf(Collection<T>):Set<T>              of-argument fresh unmodifiable since:10`,
    "SortedSet<E>:Set<E>": `
      first|last():E
      getFirst|getLast():E                       since:21
      comparator():Comparator<E>                 nullable
      headSet|tailSet|subSet(*):SortedSet<E>     shares`,
    "NavigableSet<E>:SortedSet<E>": `
      floor|ceiling|lower|higher(E):E            nullable
      descendingSet():NavigableSet<E>            shares
      descendingIterator():Iterator<E>           fresh shares
      pollFirst|pollLast():E                     mutates removes nullable`,
    "Queue<E>:Collection<E>": `
      element():E
      peek():E                                   nullable
      remove():E                                 mutates removes
      poll():E                                   mutates removes nullable
      offer(E):boolean                           mutates adds`,
    "Deque<E>:Queue<E>": `
      getFirst|getLast():E
      peekFirst|peekLast():E                     nullable
      descendingIterator():Iterator<E>           fresh shares
      pop|removeFirst|removeLast():E             mutates removes
      pollFirst|pollLast():E                     mutates removes nullable
      push|addFirst|addLast(E):void              mutates adds
      offerFirst|offerLast(E):boolean            mutates adds`,
    "ArrayList<E>:List<E>": "clone():Object keeps-size fresh",
    ...subclasses("AbstractList Vector", "<E>:List<E>"),
    ...subclasses("HashSet AbstractSet", "<E>:Set<E>"),
    "LinkedHashSet<E>:HashSet<E>": "",
    "EnumSet<E>:Set<E>": `
      +of(T...):EnumSet<T>                       factory of-arguments
      +allOf(Class<T>):EnumSet<T>                unique
      +noneOf(Class<T>):EnumSet<T>
      +copyOf(Collection<T>):EnumSet<T>          of-argument fresh`,
    "Stack<E>:Vector<E>": `
      peek():E
      empty():boolean
      pop():E                                    mutates removes
      push(E):E                                  mutates adds appends`,
    "LinkedList<E>:List<E> Deque<E>": "",
    "ArrayDeque<E>:Deque<E>": "",
    "PriorityQueue<E>:Queue<E>": "",
    "TreeSet<E>:NavigableSet<E>": "",
    "Map<K,V>": `
      size():int
      isEmpty():boolean
      containsKey|containsValue(Object):boolean
      get(Object):V                              nullable
      getOrDefault(Object,V):V
      keySet():Set<K>                            view keeps-size
      values():Collection<V>                     view keeps-size
      entrySet():Set<Entry<K,V>>                 view keeps-size
      forEach(BiConsumer<K,V>):void              calls-each
      put|putIfAbsent(K,V):V                     mutates adds writes-key nullable
      putAll(Object):void                        mutates adds
      replace(K,V):V                             mutates nullable
      remove(Object):V                           mutates removes nullable
      remove(Object,Object):boolean              mutates removes
      clear():void                               mutates removes
      computeIfAbsent(K,Function<K,V>):V         mutates adds writes-key
      compute(K,BiFunction<K,V,V>):V             mutates adds writes-key nullable
      computeIfPresent(K,BiFunction<K,V,V>):V    mutates writes-key nullable
      merge(K,V,BiFunction<V,V,V>):V             mutates adds writes-key
      replaceAll(BiFunction<K,V,V>):void         mutates calls-each
      +of|ofEntries(*):Map<A,B>                  factory unmodifiable since:9
      +copyOf(Map<A,B>):Map<A,B>                 of-argument fresh unmodifiable since:10
      +entry(A,B):Entry<A,B>                     since:9`,
    "Map.Entry<K,V>": `
      getKey():K
      getValue():V
      setValue(V):V                              mutates
      +comparingByKey|comparingByValue():Comparator<Entry<A,B>>
      +comparingByKey(Comparator<A>):Comparator<Entry<A,B>>
      +comparingByValue(Comparator<B>):Comparator<Entry<A,B>>`,
    "SortedMap<K,V>:Map<K,V>": `
      firstKey|lastKey():K
      headMap|tailMap|subMap(*):SortedMap<K,V>   shares`,
    "NavigableMap<K,V>:SortedMap<K,V>": `
      floorKey|ceilingKey|lowerKey|higherKey(K):K  nullable
      firstEntry|lastEntry():Entry<K,V>          nullable
      floorEntry|ceilingEntry|lowerEntry|higherEntry(K):Entry<K,V>  nullable
      descendingMap():NavigableMap<K,V>          shares
      navigableKeySet|descendingKeySet():NavigableSet<K>  shares
      pollFirstEntry|pollLastEntry():Entry<K,V>  mutates removes nullable`,
    "TreeMap<K,V>:NavigableMap<K,V>": "",
    ...subclasses("HashMap AbstractMap EnumMap IdentityHashMap WeakHashMap Hashtable", "<K,V>:Map<K,V>"),
    "LinkedHashMap<K,V>:HashMap<K,V>": "",
    "Iterator<E>": `
      hasNext():boolean
      next():E                                   mutates
      remove():void                              mutates
      forEachRemaining(Consumer<E>):void         mutates calls-each`,
    "ListIterator<E>:Iterator<E>": `
      hasPrevious():boolean
      nextIndex|previousIndex():int
      previous():E                               mutates
      set|add(E):void                            mutates`,
    "Enumeration<E>": `
      hasMoreElements():boolean
      nextElement():E                            mutates`,
    "Spliterator<T>": "",
    Collections: `
      +sort|reverse|shuffle(List<T>):void        mutates-argument reorders
      +sort(List<T>,Comparator<T>):void          mutates-argument compares reorders
      +shuffle(Object,Object):void               mutates-argument reorders
      +swap|rotate(*):void                       mutates-argument reorders
      +fill|copy(*):void                         mutates-argument
      +addAll(*):boolean                         mutates-argument
      +min|max(Collection<T>):T
      +min|max(Collection<T>,Comparator<T>):T    compares
      +frequency|binarySearch(Object,Object):int
      +binarySearch(List<T>,T,Comparator<T>):int
      +disjoint(*):boolean
      +reverseOrder():Comparator<T>
      +reverseOrder(Comparator<T>):Comparator<T>
      +emptyList():List<T>                       factory
      +emptySet():Set<T>                         factory
      +emptyMap():Map<K,V>                       factory
      +singletonList(T):List<T>                  factory of-arguments
      +singleton(T):Set<T>                       factory of-arguments
      +singletonMap(K,V):Map<K,V>                factory
      +nCopies(int,T):List<T>
      ${["List<T>", "Set<T>", "Map<K,V>", "Collection<T>"].map(wrappers).join("")}`,
    Arrays: `
      +asList(T...):List<T>                      factory of-argument of-arguments
      +stream(T[]):Stream<T>                     of-argument
      +stream(T[],int,int):Stream<T>
      ${linesForPrimitives((P, p) => `+stream(${p}[]):${P}Stream of-argument`)}
      ${linesForPrimitives((P, p) => `+stream(${p}[],int,int):${P}Stream`)}
      +sort|parallelSort(Object):void            mutates-argument reorders
      +sort|parallelSort(T[],Comparator<T>):void mutates-argument compares reorders
      +sort(Object,int,int):void                 mutates-argument reorders
      +sort(T[],int,int,Comparator<T>):void      mutates-argument compares reorders
      +fill(*):void                              mutates-argument
      +copyOf(T,int):T                           of-argument fresh non-null
      +copyOfRange(T,int,int):T                  non-null
      +equals|deepEquals(*):boolean
      +hashCode(*):int
      +compare(*):int                            since:9
      +binarySearch(Object,Object):int
      +toString(*):String`,
  };
}

function wrappers(type: string): string {
  const name = type.replace(/<.*/, "");
  return `
      +unmodifiable${name}(${type}):${type}  of-argument unmodifiable
      +synchronized${name}(${type}):${type}`;
}
