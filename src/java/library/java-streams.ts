import { type Classes, forEachPrimitive, PRIMITIVE_STREAMS } from "./notation.ts";

export function javaUtilFunction(): Classes {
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

export function javaUtilStream(): Classes {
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
