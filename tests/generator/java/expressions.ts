import type { Axes } from "../grammar.ts";

/** `E` is the type and `D` may declare a variable of it; `P` is its array's; `key` is a number, `text` a string, `own` a test. */
const element = [
  {
    E: "String",
    D: "$E ¦ final $E ¦ var ¦ Object",
    P: "$E",
    key: "@.length() ¦ @.indexOf('a') ¦ Integer.parseInt(@) ¦ @.charAt(0)",
    text: '@ ¦ @.trim() ¦ @.toUpperCase() ¦ System.getProperty("a" + @) ¦ bands.get(@.length())',
    own: '@.isEmpty() ¦ @.startsWith("a") ¦ @.equalsIgnoreCase(y) ¦ @.matches("a.*") ¦ @.getBytes("UTF-8").length > 1',
  },
  {
    E: "Integer",
    D: "int ¦ Integer ¦ long ¦ double ¦ Number ¦ var",
    P: "int ¦ Integer",
    key: "@ ¦ @ % 2 ¦ 6 / @ ¦ Math.abs(@)",
    text: 'String.valueOf(@) ¦ @.toString() ¦ ("#" + @) ¦ bands.get(@)',
    own: "@ > k ¦ @ == y ¦ @ == 1000 ¦ $number«@»",
  },
  {
    E: "Long",
    D: "long ¦ Long ¦ double",
    P: "long ¦ Long",
    key: "@.intValue() ¦ (int) (@ % 3)",
    text: 'Long.toString(@) ¦ ("#" + @)',
    own: "@ > k ¦ @ == k ¦ @.equals(k) ¦ $number«@»",
  },
  {
    E: "Double",
    D: "Double ¦ double",
    P: "double ¦ Double",
    key: "@.intValue() ¦ (int) (@ * 2)",
    text: '@.toString() ¦ ("#" + @)',
    own: "@.isNaN() ¦ @.isInfinite() ¦ Double.isNaN(@) ¦ !(@ < k) ¦ @ == 0.0",
  },
  {
    E: "Character",
    D: "char ¦ Character ¦ int",
    P: "char ¦ Character",
    key: "@ ¦ (@ - 'a')",
    text: 'String.valueOf(@) ¦ ("" + @)',
    own: "Character.isDigit(@) ¦ @ == 'a' ¦ \"ab\".indexOf(@) >= 0",
  },
  {
    E: "Boolean",
    D: "boolean ¦ Boolean",
    P: "boolean ¦ Boolean",
    key: "(@ ? 1 : 0)",
    text: '("" + @) ¦ @.toString()',
    own: "@ ¦ !@ ¦ Boolean.TRUE.equals(@)",
  },
  {
    E: "User",
    key: "@.getAge() ¦ @.getPort() ¦ @.getRank() ¦ @.age ¦ @.getTags().size()",
    text: "@.getName() ¦ @.name ¦ @.getName().trim() ¦ @.load()",
    own: "@.isActive() ¦ @.getName() != null ¦ @.visit() ¦ @.isReachable() ¦ @.getTags().contains(word)",
  },
  {
    E: "User",
    D: "User ¦ Named",
    key: "@.getAge() ¦ @.getPort() ¦ @.getAndIncrement()",
    text: "@.getName() ¦ @.getSetting() ¦ @.describe(y)",
    own: "@.isActive() ¦ !@.isActive() ¦ @.matches(y) ¦ @.matches(y) && @.getName() != null ¦ @.getPrice() > k",
  },
  {
    E: "Point",
    key: "@.size() ¦ @.label().length()",
    text: "@.label() ¦ @.toString()",
    own: "@.weight() > k ¦ @.size() == k",
  },
  { E: "Cell", key: "@.row", text: '("#" + @.row)', own: "$equal«@» ¦ new Cell(k).equals(@)" },
  {
    E: "Level",
    key: "@.ordinal()",
    text: "@.name() ¦ @.toString()",
    own: "@ == Level.HIGH ¦ @ != y ¦ Level.LOW.equals(@)",
  },
  {
    E: "Object",
    key: "String.valueOf(@).length()",
    text: "String.valueOf(@) ¦ ((String) @)",
    own: "@ instanceof String ¦ @ instanceof String v && v.isEmpty() ¦ @ instanceof Long v && v > 0 ¦ !(@ instanceof Integer v) || v > k",
  },
  { E: "T", key: "@.hashCode()", text: "@.toString()", own: "@ != null ¦ $equal«@»" },
  {
    E: "java.math.BigDecimal",
    key: "@.signum() ¦ @.scale()",
    text: "@.toPlainString()",
    own: "@.compareTo(y) == 0 ¦ $equal«@»",
  },
  {
    E: "List<String>",
    key: "@.size()",
    text: '@.get(0) ¦ String.join("", @)',
    own: "@.isEmpty() ¦ @.contains(word) ¦ @.remove(word) ¦ @.add(word)",
  },
  {
    E: "Map",
    D: "Map<String, String> ¦ Map",
    key: "@.size()",
    text: '@.get("a") ¦ @.toString()',
    own: '@.containsKey("a") ¦ @.isEmpty()',
  },
  { E: "Optional<String>", key: '@.orElse("").length()', text: "@.get() ¦ @.orElse(null)", own: "@.isPresent()" },
  { E: "ByteArrayOutputStream", key: "@.size()", text: '@.toString() ¦ @.toString("UTF-8")', own: "@.size() == k" },
];

/** A `value` of type `V` that is made from an element, and a `missing` one. */
const mapping = [
  {
    value: "$text«@»",
    V: "String",
    missing: '"none" ¦ null ¦ word ¦ Defaults.NAME ¦ noted(word) ¦ word.trim() ¦ label',
  },
  {
    value:
      "$text«@» ¦ $text«@» + k ¦ cast(@) ¦ noted($text«@») ¦ checked($text«@») ¦ overloaded($key«@») ¦ overloaded(@)",
  },
  {
    value:
      "bands.get($key«@») ¦ bands.floorKey($key«@») + word ¦ matcher.reset($text«@»).find() ? matcher.group(1) : word",
  },
  { value: "@", V: "$E", missing: "$fallback" },
  { value: "@ ¦ $key«@» ¦ $text«@» ¦ k > 1 ? $key«@» : 0.5 ¦ null", V: "Object", missing: '"none" ¦ null ¦ 0 ¦ 1L' },
  {
    value: "$key«@» ¦ $key«@» + limit ¦ counter++ ¦ cache.get($text«@»)",
    V: "Integer",
    missing: "-1 ¦ null ¦ 6 / k ¦ boxed",
  },
  { value: "(long) $key«@» ¦ $key«@» * 2L", V: "Long", missing: "0L ¦ null" },
  { value: "$key«@» ¦ $key«@» * 0.5", V: "Number", missing: "0 ¦ 0.5 ¦ null" },
  { value: "$text«@» ¦ new StringBuilder($text«@»)", V: "CharSequence" },
  { value: "$test«@» ¦ Thread.holdsLock($xs) ¦ Thread.holdsLock(this)", V: "Boolean", missing: "false ¦ null" },
  {
    value: 'Map.of("a", $text«@») ¦ Collections.singletonMap("a", @) ¦ new HashMap<>()',
    V: "Map<String, Object>",
    missing: "Collections.emptyMap() ¦ null",
  },
  {
    value: "Arrays.asList($text«@», k) ¦ List.of(@) ¦ new ArrayList<>($parts«@»)",
    V: "List<Object>",
    missing: "new ArrayList<>() ¦ List.of()",
  },
  {
    value: "Optional.ofNullable($text«@») ¦ Optional.empty()",
    V: "Optional<CharSequence>",
    missing: "Optional.empty()",
  },
  {
    value: "bands.floorEntry($key«@») ¦ bands.higherEntry($key«@»)",
    V: "Map.Entry<Integer, String>",
    missing: "bands.lastEntry() ¦ null",
  },
  { value: "() -> $text«@» ¦ @::toString", V: "Supplier<String>", missing: '() -> "none" ¦ null' },
  { value: "() -> System.out.println(@)", V: "Runnable", missing: "null" },
];

export const EXPRESSIONS: Axes = {
  element,
  mapping,
  cond: "$test«@» ¦ $test«@» && $test2«@» ¦ $test«@» || $test2«@» ¦ !($test«@») ¦ @ != null && $test«@» ¦ k > 1 ? $test«@» : $test2«@»",
  test: "$own«@» ¦ $own«@» ¦ $own«@» ¦ $key«@» > k ¦ $number«$key«@»» ¦ $string«$text«@»» ¦ $equal«@»",
  number: `
    @ > k ¦ @ == k ¦ ports.contains(@) ¦ span.contains(@) ¦ @ / 2 * 2 == @ ¦ @ * 1000000000 > 0 ¦ @ > limit ¦ @ > field
    @ > counter++ ¦ @ == boxed ¦ overloaded(@).equals("int") ¦ ports.stream().anyMatch($inner -> $inner == @ + 1)`,
  string: `
    @.isEmpty() ¦ "a".equals(@) ¦ @.equals(word) ¦ @ == null ¦ @ != null && @.startsWith(word) ¦ words.contains(@)
    cache.get(@) != null ¦ seen.add(@) ¦ noted(@) != null ¦ checked(@) != null ¦ Defaults.NAME.equals(@) ¦ label.equals(@)
    words.stream().anyMatch($inner -> $inner.equals(@)) ¦ matcher.reset(@).matches()`,
  equal:
    '@.equals(y) ¦ y.equals(@) ¦ Objects.equals(@, y) ¦ @ == y ¦ "a".equals(@) ¦ @ == null ¦ y != null && y.equals(@)',
  needle: '"a" ¦ word ¦ label ¦ null ¦ noted(word) ¦ k',
  parts: 'Arrays.asList($text«@».split("")) ¦ words ¦ Collections.singletonList($text«@»)',
  fallback: "null ¦ y ¦ noted(y) ¦ cast(y) ¦ $at«0» ¦ Defaults.<$E>none()",
  otherwise: "k > 1 ¦ words.isEmpty() ¦ noted(true)",
  exception:
    'new IllegalStateException() ¦ new IllegalArgumentException("no " + limit) ¦ new IOException(noted("none"))',
  act: `
    System.out.println(@); ¦ System.out.println(overloaded(@)); ¦ @; System.out.println(k); ¦ checked($text«@»); ¦ field += $key«@»;
    later.add(() -> @); ¦ later.add(() -> System.out.println(@)); ¦ limit += $key«@»; ¦ if ($test«@») throw $exception;
    words.forEach($inner -> System.out.println($inner + @));`,

  predicate:
    "$x -> $cond«$x» ¦ ($E $x) -> $test«$x» ¦ $x -> { return $cond«$x»; } ¦ Objects::nonNull ¦ accepts ¦ accepts.negate() ¦ y::equals ¦ known::contains",
  verdict: "$x -> $cond«$x» ¦ Objects::isNull ¦ decides ¦ $x -> flags.get($text«$x») ¦ accepts::test",
  fold: "true, Boolean::logicalAnd ¦ false, Boolean::logicalOr ¦ true, (a, b) -> a && b ¦ false, (a, b) -> a | b ¦ false, (a, b) -> a && b",
  stage:
    "∅ ¦ .filter($predicate) ¦ .distinct() ¦ .skip(1) ¦ .limit(2) ¦ .peek(System.out::println) ¦ .map($x -> noted($x)) ¦ .map($x -> $test«$x» ? $x : null)",
  toList:
    "collect(Collectors.toList()) ¦ toList() ¦ collect(Collectors.toUnmodifiableList()) ¦ collect(Collectors.toCollection(ArrayList::new))",
  ask: "> 0 ¦ == 0 ¦ != 0 ¦ >= 1 ¦ < 1 ¦ > 1 ¦ == 1 ¦ <= 2 ¦ > k",
  presence:
    "findFirst().isPresent() ¦ findAny().isPresent() ¦ findAny().isEmpty() ¦ $toList.isEmpty() ¦ collect(Collectors.toSet()).isEmpty() ¦ toArray().length > 0",
  survivor: "b ¦ a",
  join: '(a, b) -> a + b ¦ String::concat ¦ (a, b) -> a + "," + b ¦ (a, b) -> b + a',

  order: `
    Comparator.comparingInt($x -> $key«$x») ¦ Comparator.comparing($x -> $text«$x») ¦ Comparator.naturalOrder() ¦ Comparator.reverseOrder()
    Collections.reverseOrder() ¦ Comparator.comparing(($E $x) -> $key«$x»).reversed() ¦ (a, b) -> Integer.compare($key«b», $key«a»)
    (a, b) -> $key«a» - $key«b» ¦ (a, b) -> (int) ($key«a» * 0.6 - $key«b» * 0.6) ¦ (a, b) -> $key«a» > $key«b» ? 1 : -1
    Comparator.nullsFirst(Comparator.comparing(Object::toString)) ¦ Comparator.comparing($x -> noted($key«$x»)) ¦ ordering`,
  end: "findFirst() ¦ limit(1).findAny() ¦ reduce((a, b) -> b)",
  edge: "0 ¦ copy$n.size() - 1",
  sort: "@.sort($order); ¦ Collections.sort(@, $order); ¦ Collections.sort(@); ¦ @.sort(null);",
  copy: "new ArrayList<>($xs) ¦ $stream.$toList ¦ $stream.collect(Collectors.toCollection(() -> known)) ¦ known ¦ $xs ¦ new LinkedList<>($xs)",
  backwards:
    "(a, b) -> -1 ¦ (a, b) -> { return -1; } ¦ (a, b) -> 1 ¦ (a, b) -> 0 ¦ new Comparator<$E>() { public int compare($E a, $E b) { return -1; } }",
  range: `
    IntStream.range(0, k % 9) ¦ IntStream.rangeClosed(1, $size) ¦ IntStream.range(-2, noted(3)) ¦ LongStream.range(0, k % 9)
    LongStream.range(5_000_000_000L, 5_000_000_000L + k % 9) ¦ IntStream.rangeClosed(k, k + 1) ¦ IntStream.range(limit, 4).filter(i -> i != 1)`,
  short: "$size == 0 ¦ $size < 2",
  notNull: "@ != null ¦ null != @ ¦ Objects.nonNull(@)",

  held: "$Held $o = $optional; $between",
  Held: "Optional<$E> ¦ var ¦ Optional<? extends $E> ¦ Optional",
  optional: "maybe ¦ Optional.ofNullable(y) ¦ $stream.findFirst() ¦ maybe.filter($predicate)",
  has: "$o.isPresent() ¦ !$o.isEmpty()",
  lacks: "!$o.isPresent() ¦ $o.isEmpty()",
  primitives: [
    { Primitive: "OptionalInt", getAs: "getAsInt", primitive: "$stream.mapToInt($x -> $key«$x»).max()" },
    { Primitive: "OptionalDouble", getAs: "getAsDouble", primitive: "$stream.mapToInt($x -> $key«$x»).average()" },
    { Primitive: "OptionalLong", getAs: "getAsLong", primitive: "$stream.mapToLong($x -> $key«$x»).findFirst()" },
  ],
  literal: "0 ¦ 0L ¦ 0.5 ¦ 'a' ¦ null ¦ boxed ¦ 6 / k",
};
