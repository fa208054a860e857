import { type Classes, subclasses } from "./notation.ts";

function numberBox(box: string, p: string, ...more: string[]): Classes {
  return {
    [`${box}:Number Comparable<${box}>`]: `
      +compare(${p},${p}):int
      +valueOf(*):${box}
      +parse${box === "Integer" ? "Int" : box}(*):${p}
      +hashCode(*):int
      +toString(*):String
      ${more.join("\n")}`,
  };
}

function arithmetic(p: string): string {
  return `
      +sum|min|max(*):${p}
      +toHexString(*):String`;
}

const OF_WHOLE_NUMBERS = `
      +signum|bitCount|compareUnsigned(*):int
      +toBinaryString(*):String`;

function ofFractions(p: string): string {
  return `
      +isNaN|isFinite|isInfinite(${p}):boolean
      isNaN|isInfinite():boolean`;
}

export function javaLangReflect(): Classes {
  const member = `
      getName():String
      getModifiers():int
      isSynthetic|isAnnotationPresent(*):boolean`;
  const callable = `${member}
      getParameterCount():int
      getParameterTypes():Class[]                fresh`;
  return { Field: member, Method: callable, "Constructor<T>": callable };
}

export function javaLang(): Classes {
  return {
    Object: `
      equals(Object):boolean
      hashCode():int
      toString():String
      getClass():Class`,
    "Class<T>": `
      isInstance|isAssignableFrom(Object):boolean
      cast(Object):T
      getName|getSimpleName|getTypeName():String
      getCanonicalName():String                  nullable
      isInterface|isArray|isEnum|isPrimitive|isAnnotationPresent(*):boolean
      getEnumConstants():T[]                     fresh nullable
      getInterfaces():Class[]                    fresh
      getFields|getDeclaredFields():Field[]      fresh
      getMethods|getDeclaredMethods():Method[]   fresh`,
    "Comparable<T>": "compareTo(T):int",
    "Iterable<T>": `
      iterator():Iterator<T>                     fresh shares
      spliterator():Spliterator<T>
      forEach(Consumer<T>):void                  calls-each`,
    "Enum<E>:Comparable<E>": `
      name():String
      ordinal():int`,
    CharSequence: `
      length():int
      charAt(int):char
      subSequence(int,int):CharSequence
      isEmpty():boolean                          since:15
      chars|codePoints():IntStream               keeps-some sized`,
    "String:CharSequence Comparable<String>": `
      isEmpty():boolean
      isBlank():boolean                          since:11
      equalsIgnoreCase|contentEquals|contains|startsWith|endsWith|matches|regionMatches(*):boolean
      indexOf|lastIndexOf|compareToIgnoreCase|codePointAt(*):int
      split(*):String[]                          fresh
      toCharArray():char[]                       fresh
      getBytes():byte[]
      substring|trim|toLowerCase|toUpperCase|concat|intern|replace|replaceAll|replaceFirst(*):String
      strip|stripLeading|stripTrailing|repeat(*):String  since:11
      formatted(*):String                        prints since:15
      lines():Stream<String>                     since:11
      +valueOf|format|join(*):String             prints`,
    ...Object.fromEntries(
      ["StringBuilder", "StringBuffer"].map((name) => [
        `${name}:CharSequence`,
        `
      append|appendCodePoint(*):${name}          mutates appends prints
      insert|replace|reverse(*):${name}          mutates
      delete|deleteCharAt(*):${name}             mutates removes
      setLength(*):void                          mutates removes
      setCharAt(*):void                          mutates
      indexOf|lastIndexOf(*):int
      substring(*):String`,
      ]),
    ),
    Number: `
      intValue():int
      longValue():long
      floatValue():float
      doubleValue():double`,
    ...numberBox("Byte", "byte"),
    ...numberBox("Short", "short"),
    ...numberBox("Integer", "int", arithmetic("int"), OF_WHOLE_NUMBERS),
    ...numberBox("Long", "long", arithmetic("long"), OF_WHOLE_NUMBERS),
    ...numberBox("Float", "float", arithmetic("float"), ofFractions("float")),
    ...numberBox("Double", "double", arithmetic("double"), ofFractions("double")),
    "Boolean:Comparable<Boolean>": `
      booleanValue():boolean
      +compare(*):int
      +valueOf(*):Boolean
      +parseBoolean|logicalAnd|logicalOr|logicalXor(*):boolean`,
    "Character:Comparable<Character>": `
      charValue():char
      +compare|getNumericValue|digit(*):int
      +valueOf(char):Character
      +isDigit|isLetter|isLetterOrDigit|isAlphabetic|isWhitespace|isUpperCase|isLowerCase(*):boolean
      +isJavaIdentifierStart|isJavaIdentifierPart|isSpaceChar|isISOControl|isSurrogate(*):boolean
      +toUpperCase|toLowerCase(char):char
      +toUpperCase|toLowerCase(int):int`,
    Math: `
      +abs|negateExact(int):int
      +abs|negateExact(long):long
      +abs|signum(float):float
      +abs|signum(double):double
      +min|max|floorMod|floorDiv|addExact|multiplyExact(int,int):int
      +floorMod(long,int):int                    since:9
      +floorDiv|multiplyExact(long,int):long     since:9
      +min|max|floorMod|floorDiv|addExact|multiplyExact(long,long):long
      +min|max(float,float):float
      +min|max(double,double):double
      +round(float):int
      +round(double):long
      +toIntExact(long):int
      +sqrt|cbrt|pow|exp|log|log10|floor|ceil|rint|hypot|sin|cos|tan|atan2(*):double
      +random():double                           acts`,
    System: `
      +identityHashCode(Object):int
      +lineSeparator():String
      +getProperty(*):String                     nullable
      +getenv(String):String                     nullable
      +currentTimeMillis|nanoTime():long         acts`,
    Runnable: "run():void functional",
    Throwable: "getMessage():String nullable",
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
