import type { Classes } from "./notation.ts";

export function guavaBase(): Classes {
  return {
    Preconditions: `
      +checkNotNull(T):T                         non-null
      +checkNotNull(T,Object):T                  non-null`,
    Strings: `
      +isNullOrEmpty(String):boolean
      +nullToEmpty(String):String`,
  };
}

export function guavaCollect(): Classes {
  return {
    "ImmutableList<E>:List<E>": `
      reverse():ImmutableList<E>                 keeps-size reorders
      +of(T...):ImmutableList<T>                 of-arguments unmodifiable
      +copyOf(Iterable<T>):ImmutableList<T>      of-argument fresh unmodifiable
      +toImmutableList():Collector<T,A,ImmutableList<T>>  unmodifiable`,
    "ImmutableSet<E>:Set<E>": `
      asList():ImmutableList<E>
      +of(T...):ImmutableSet<T>                  of-arguments unmodifiable
      +copyOf(Iterable<T>):ImmutableSet<T>       of-argument fresh unmodifiable
      +toImmutableSet():Collector<T,A,ImmutableSet<T>>  unmodifiable`,
    "ImmutableMap<K,V>:Map<K,V>": `
      +of(*):ImmutableMap<A,B>                   unmodifiable
      +copyOf(*):ImmutableMap<A,B>               fresh unmodifiable
      +toImmutableMap(Function<T,A>,Function<T,B>):Collector<T,C,ImmutableMap<A,B>>  unmodifiable`,
    Lists: `
      +reverse(List<T>):List<T>
      +newArrayList(*):ArrayList<T>              of-arguments fresh
      +partition(List<T>,int):List<List<T>>`,
    Sets: "+newHashSet(*):HashSet<T> fresh",
    Iterables: `
      +getOnlyElement|getLast(Iterable<T>):T
      +isEmpty(Object):boolean
      +size(Object):int`,
    Streams: `
      +stream(Iterable<T>):Stream<T>             of-argument
      +findLast(Stream<T>):Optional<T>`,
    Comparators: "+least|greatest(int,Comparator<T>):Collector<T,A,List<T>> unmodifiable",
    MoreCollectors: `
      +onlyElement():Collector<T,A,T>
      +toOptional():Collector<T,A,Optional<T>>`,
  };
}
