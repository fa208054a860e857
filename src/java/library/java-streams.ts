import { type Classes, classesForPrimitives, linesForPrimitives } from "./notation.ts";

export function javaUtilFunction(): Classes {
  return {
    "Function<T,R>": `
      apply(T):R                                 functional
      andThen(Function<R,V>):Function<T,V>
      +identity():Function<A,A>`,
    "BiFunction<T,U,R>": "apply(T,U):R functional",
    "UnaryOperator<T>:Function<T,T>": "+identity():UnaryOperator<A>",
    "BinaryOperator<T>:BiFunction<T,T,T>": "+minBy|maxBy(Comparator<A>):BinaryOperator<A>",
    "Predicate<T>": `
      test(T):boolean                            functional
      negate():Predicate<T>
      and|or(Predicate<T>):Predicate<T>
      +not(Predicate<A>):Predicate<A>            since:11
      +isEqual(Object):Predicate<A>`,
    "BiPredicate<T,U>": "test(T,U):boolean functional",
    "Consumer<T>": "accept(T):void functional",
    "BiConsumer<T,U>": "accept(T,U):void functional",
    "Supplier<T>": "get():T functional",
    BooleanSupplier: "getAsBoolean():boolean functional",
    ...classesForPrimitives((P, p) => ({
      [`${P}Function<R>`]: `apply(${p}):R functional`,
      [`To${P}Function<T>`]: `applyAs${P}(T):${p} functional`,
      [`${P}Predicate`]: `test(${p}):boolean functional`,
      [`${P}Consumer`]: `accept(${p}):void functional`,
      [`Obj${P}Consumer<T>`]: `accept(T,${p}):void functional`,
      [`${P}Supplier`]: `getAs${P}():${p} functional`,
      [`${P}UnaryOperator`]: `applyAs${P}(${p}):${p} functional`,
      [`${P}BinaryOperator`]: `applyAs${P}(${p},${p}):${p} functional`,
      ...classesForPrimitives((Q, q) =>
        P === Q ? {} : { [`${P}To${Q}Function`]: `applyAs${Q}(${p}):${q} functional` },
      ),
    })),
  };
}

const MAPS = "stage calls-each maps keeps-size";
const EXPANDS = "stage calls-each expands drops";

/** What `Stream` and its primitive kin have alike. */
function ofEveryStream(S: string, predicate: string, consumer: string): string {
  return `
      filter(${predicate}):${S}                  stage calls-each tests keeps-elements drops
      takeWhile(${predicate}):${S}               stage calls-each tests keeps-elements drops stops-early since:9
      dropWhile(${predicate}):${S}               stage calls-each tests keeps-elements drops since:9
      peek(${consumer}):${S}                     stage calls-each keeps-elements keeps-size
      distinct():${S}                            stage keeps-elements keeps-some unique
      sorted():${S}                              stage keeps-elements keeps-size reorders
      parallel|sequential|unordered():${S}       stage keeps-elements keeps-size returns-receiver
      limit(long):${S}                           stage keeps-elements cuts stops-early
      skip(long):${S}                            stage keeps-elements cuts
      forEach|forEachOrdered(${consumer}):void   terminal calls-each
      count():long                               terminal
      anyMatch|allMatch|noneMatch(${predicate}):boolean  terminal calls-each tests quantifies stops-early`;
}

export function javaUtilStream(): Classes {
  return {
    BaseStream: `
      isParallel():boolean
      close():void                               acts`,
    "Stream<T>:BaseStream": `
      ${ofEveryStream("Stream<T>", "Predicate<T>", "Consumer<T>")}
      map(Function<T,R>):Stream<R>               ${MAPS}
      ${linesForPrimitives((P) => `mapTo${P}(To${P}Function<T>):${P}Stream ${MAPS}`)}
      flatMap(Function<T,Stream<R>>):Stream<R>   ${EXPANDS}
      ${linesForPrimitives((P) => `flatMapTo${P}(Function<T,${P}Stream>):${P}Stream ${EXPANDS}`)}
      mapMulti(BiConsumer<T,Consumer<R>>):Stream<R>  ${EXPANDS} since:16
      ${linesForPrimitives((P) => `mapMultiTo${P}(BiConsumer<T,${P}Consumer>):${P}Stream ${EXPANDS} since:16`)}
      sorted(Comparator<T>):Stream<T>            stage compares keeps-elements keeps-size reorders
      onClose(Runnable):Stream<T>                stage keeps-elements keeps-size returns-receiver
      toList():List<T>                           terminal keeps-size unmodifiable since:16
      findFirst|findAny():Optional<T>            terminal finds stops-early
      min|max(Comparator<T>):Optional<T>         terminal compares
      reduce(BinaryOperator<T>):Optional<T>      terminal folds
      reduce(T,BinaryOperator<T>):T              terminal folds
      reduce(U,BiFunction<U,T,U>,BinaryOperator<U>):U  terminal folds
      collect(Collector<T,A,R>):R                terminal folds fresh
      collect(Supplier<R>,BiConsumer<R,T>,BiConsumer<R,R>):R  terminal folds fresh
      toArray():Object[]                         terminal keeps-size fresh
      toArray(IntFunction<A[]>):A[]              terminal keeps-size fresh
      iterator():Iterator<T>                     terminal fresh
      spliterator():Spliterator<T>               terminal
      +of(A...):Stream<A>                        factory of-arguments sized
      +ofNullable(A):Stream<A>                   since:9
      +empty():Stream<A>                         factory
      +concat(Stream<A>,Stream<A>):Stream<A>
      +generate(Supplier<A>):Stream<A>           endless
      +iterate(A,UnaryOperator<A>):Stream<A>     endless
      +iterate(A,Predicate<A>,UnaryOperator<A>):Stream<A>  since:9`,
    ...classesForPrimitives((P, p, box) => ({
      [`${P}Stream:BaseStream`]: `
      ${ofEveryStream(`${P}Stream`, `${P}Predicate`, `${P}Consumer`)}
      map(${P}UnaryOperator):${P}Stream          ${MAPS}
      mapToObj(${P}Function<U>):Stream<U>        ${MAPS}
      ${linesForPrimitives((Q) => (P === Q ? "" : `mapTo${Q}(${P}To${Q}Function):${Q}Stream ${MAPS}`))}
      flatMap(${P}Function<${P}Stream>):${P}Stream  ${EXPANDS}
      boxed():Stream<${box}>                     stage keeps-size
      ${P === "Int" ? "asLongStream():LongStream stage keeps-size" : ""}
      ${P === "Double" ? "" : "asDoubleStream():DoubleStream stage keeps-size"}
      sum():${p}                                 terminal
      average():OptionalDouble                   terminal
      summaryStatistics():${P}SummaryStatistics  terminal
      toArray():${p}[]                           terminal keeps-size fresh
      findFirst|findAny():Optional${P}           terminal finds stops-early
      min|max():Optional${P}                     terminal
      reduce(${P}BinaryOperator):Optional${P}    terminal folds
      reduce(${p},${P}BinaryOperator):${p}       terminal folds
      collect(Supplier<R>,Obj${P}Consumer<R>,BiConsumer<R,R>):R  terminal folds fresh
      iterator():Iterator<${box}>                terminal fresh
      +of(*):${P}Stream                          factory of-arguments sized
      ${P === "Double" ? "" : `+range|rangeClosed(*):${P}Stream sized`}
      +empty(*):${P}Stream                       factory
      +concat(*):${P}Stream
      +generate(${P}Supplier):${P}Stream         endless
      +iterate(${p},${P}UnaryOperator):${P}Stream  endless
      +iterate(${p},${P}Predicate,${P}UnaryOperator):${P}Stream  since:9`,
    })),
    StreamSupport: "+stream(Spliterator<T>,boolean):Stream<T>",
    "Stream.Builder<T>": "build():Stream<T> mutates",
    "Collector<T,A,R>": "",
    Collectors: `
      +toList():Collector<T,A,List<T>>
      +toSet():Collector<T,A,Set<T>>
      +toUnmodifiableList():Collector<T,A,List<T>>  unmodifiable since:10
      +toUnmodifiableSet():Collector<T,A,Set<T>>    unmodifiable since:10
      +toCollection(Supplier<C>):Collector<T,A,C>   non-null
      +joining(*):Collector<T,A,String>
      +counting():Collector<T,A,Long>
      ${["", ",BinaryOperator<U>"].map(toMap).join("")}
      +toMap(Function<T,K>,Function<T,U>,BinaryOperator<U>,Supplier<M>):Collector<T,A,M>  calls-each non-null
      +groupingBy|groupingByConcurrent(Function<T,K>):Collector<T,A,Map<K,List<T>>>       calls-each
      +groupingBy|groupingByConcurrent(Function<T,K>,Collector<T,A,D>):Collector<T,A,Map<K,D>>  calls-each
      +groupingBy(Function<T,K>,Supplier<M>,Collector<T,A,D>):Collector<T,A,M>            calls-each non-null
      +partitioningBy(Predicate<T>):Collector<T,A,Map<Boolean,List<T>>>                   calls-each
      +partitioningBy(Predicate<T>,Collector<T,A,D>):Collector<T,A,Map<Boolean,D>>        calls-each
      +mapping(Function<T,U>,Collector<U,A,R>):Collector<T,A,R>                           calls-each
      +filtering(Predicate<T>,Collector<T,A,R>):Collector<T,A,R>                          calls-each since:9
      +flatMapping(Function<T,Stream<U>>,Collector<U,A,R>):Collector<T,A,R>               calls-each since:9
      +collectingAndThen(Collector<T,A,R>,Function<R,S>):Collector<T,A,S>
      +minBy|maxBy(Comparator<T>):Collector<T,A,Optional<T>>
      +reducing(BinaryOperator<T>):Collector<T,A,Optional<T>>
      +reducing(T,BinaryOperator<T>):Collector<T,A,T>
      +reducing(U,Function<T,U>,BinaryOperator<U>):Collector<T,A,U>
      ${linesForPrimitives((P, _p, box) => `+summing${P}(To${P}Function<T>):Collector<T,A,${box}>`)}
      ${linesForPrimitives((P) => `+averaging${P}(To${P}Function<T>):Collector<T,A,Double>`)}`,
  };
}

function toMap(merger: string): string {
  const signature = `(Function<T,K>,Function<T,U>${merger}):Collector<T,A,Map<K,U>>`;
  return `
      +toMap|toConcurrentMap${signature}  calls-each
      +toUnmodifiableMap${signature}      calls-each unmodifiable since:10`;
}
