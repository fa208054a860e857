import { type Classes, subclasses } from "./notation.ts";

function numberBox(box: string, p: string, parse: string): Classes {
  return {
    [`${box}:Number Comparable<${box}>`]: `+compare(${p},${p}):int +valueOf(*):${box} +${parse}(*):${p} +sum|min|max(*):${p}
      +signum|bitCount|compareUnsigned|hashCode(*):int +toString|toHexString|toBinaryString(*):String
      +isNaN|isFinite|isInfinite(${p}):boolean isNaN|isInfinite():boolean`,
  };
}

export function javaLang(): Classes {
  return {
    Object: "equals(Object):boolean hashCode():int toString():String getClass():Class",
    "Class<T>":
      "isInstance|isAssignableFrom(Object):boolean cast(Object):T getName|getSimpleName|getCanonicalName|getTypeName():String",
    "Comparable<T>": "compareTo(T):int",
    "Iterable<T>": "iterator():Iterator<T> spliterator():Spliterator<T> forEach(Consumer<T>):void",
    "Enum<E>:Comparable<E>": "name():String ordinal():int",
    CharSequence:
      "length():int charAt(int):char subSequence(int,int):CharSequence isEmpty():boolean chars|codePoints():IntStream",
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
      +isJavaIdentifierStart|isJavaIdentifierPart|isSpaceChar|isISOControl|isSurrogate(*):boolean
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
