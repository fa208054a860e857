/** The common static helpers of Apache Commons and Spring. */

import type { Classes } from "./notation.ts";

const ON_STRINGS = `
      +isEmpty|isBlank|isNotEmpty|isNotBlank|isNumeric|isAlpha|isAlphanumeric|isWhitespace|isAllUpperCase|isAllLowerCase(*):boolean
      +equals|equalsIgnoreCase|contains|containsIgnoreCase|containsAny|containsNone|containsOnly(*):boolean
      +startsWith|startsWithIgnoreCase|startsWithAny|endsWith|endsWithIgnoreCase|endsWithAny(*):boolean
      +length|indexOf|lastIndexOf|indexOfAny|indexOfIgnoreCase|countMatches(*):int
      +trimToEmpty|stripToEmpty(String):String
      +trim|trimToNull|strip|stripToNull|stripStart|stripEnd|chomp|chop|deleteWhitespace|normalizeSpace(*):String  nullable
      +upperCase|lowerCase|capitalize|uncapitalize|abbreviate|leftPad|rightPad|repeat|reverse|join(*):String  nullable
      +substring|substringBefore|substringAfter|substringBeforeLast|substringAfterLast|substringBetween(*):String  nullable
      +left|right|remove|removeStart|removeEnd|replace|replaceChars|defaultString(*):String  nullable
      +split|splitByWholeSeparator|splitPreserveAllTokens(*):String[]  fresh nullable`;

const OF_LANG: Classes = {
  ArrayUtils: `
      +isEmpty(*):boolean                        tests-empty
      +isNotEmpty(*):boolean                     tests-filled
      +contains(*):boolean
      +getLength|indexOf|lastIndexOf(*):int`,
  BooleanUtils: "+isTrue|isFalse|isNotTrue|isNotFalse|toBoolean(*):boolean",
};

export function commonsLang2(): Classes {
  return { ...OF_LANG, StringUtils: ON_STRINGS };
}

export function commonsLang3(): Classes {
  return {
    ...OF_LANG,
    StringUtils: `${ON_STRINGS}
      +equalsAny|equalsAnyIgnoreCase|isAnyEmpty|isAnyBlank|isNoneEmpty|isNoneBlank|isAllEmpty|isAllBlank(*):boolean
      +compare|compareIgnoreCase(*):int
      +defaultIfEmpty|defaultIfBlank(T,T):T`,
    ObjectUtils: `
      +isEmpty(Object):boolean                   tests-empty
      +isNotEmpty(Object):boolean                tests-filled
      +notEqual|allNotNull|anyNotNull(*):boolean
      +defaultIfNull(T,T):T`,
  };
}

const ON_COLLECTIONS = `
      +isEmpty(*):boolean                        tests-empty
      +isNotEmpty(*):boolean                     tests-filled
      +containsAny|isEqualCollection|isSubCollection(*):boolean`;

const MAP_UTILS = `
      +isEmpty(*):boolean                        tests-empty
      +isNotEmpty(*):boolean                     tests-filled`;

export function commonsCollections3(): Classes {
  return { CollectionUtils: ON_COLLECTIONS, MapUtils: MAP_UTILS };
}

export function commonsCollections4(): Classes {
  return {
    CollectionUtils: `${ON_COLLECTIONS}
      +containsAll(*):boolean
      +extractSingleton(Collection<T>):T
      +emptyIfNull(Collection<T>):Collection<T>
      +union|intersection|subtract|disjunction(Iterable<T>,Iterable<T>):Collection<T>  fresh`,
    ListUtils: `
      +emptyIfNull(List<T>):List<T>
      +union|intersection|subtract(List<T>,List<T>):List<T>  fresh
      +partition(List<T>,int):List<List<T>>`,
    SetUtils: "+emptyIfNull(Set<T>):Set<T>",
    MapUtils: `${MAP_UTILS}
      +emptyIfNull(Map<K,V>):Map<K,V>`,
  };
}

export function springUtil(): Classes {
  return {
    CollectionUtils: `
      +isEmpty(*):boolean                        tests-empty
      +containsAny|containsInstance(*):boolean`,
    ObjectUtils: `
      +isEmpty(*):boolean                        tests-empty
      +nullSafeEquals|containsElement(*):boolean`,
    StringUtils: `
      +isEmpty|hasLength|hasText|containsWhitespace|startsWithIgnoreCase|endsWithIgnoreCase(*):boolean
      +countOccurrencesOf(*):int
      +trimWhitespace|trimAllWhitespace|capitalize|uncapitalize|replace|delete|getFilename|getFilenameExtension(*):String  nullable
      +collectionToCommaDelimitedString|collectionToDelimitedString|arrayToCommaDelimitedString(*):String
      +split|tokenizeToStringArray|commaDelimitedListToStringArray|delimitedListToStringArray(*):String[]  fresh nullable`,
  };
}

export function slf4j(): Classes {
  return {
    Logger: `
      trace|debug|info|warn|error(*):void        acts
      isTraceEnabled|isDebugEnabled|isInfoEnabled|isWarnEnabled|isErrorEnabled(*):boolean`,
  };
}
