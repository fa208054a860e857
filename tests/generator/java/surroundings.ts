import type { Declarations } from "../compose.ts";
import type { Axes } from "../grammar.ts";

export const SURROUNDINGS: Axes = {
  file: "import java.util.*; IMPORTS public class Main { MEMBERS $method }",
  release: "∅ ¦ 17 ¦ 8 ¦ 11",
  typesAre: "here ¦ elsewhere",
  body: "LOCALS $findings",
  findings: "$nest«$code» ¦ $nest«$2«$code» $code» ¦ $2«$code» $3«$code» $nest«$code»",
  head: "<T> $Returned run(PARAMETERS) throws Exception",
  frame: [
    { method: "$head { $body }", exit: "return @;" },
    { method: "$head { Callable<$Boxed> task = () -> { $body }; return task.call(); }" },
    {
      method:
        "$head { List<Callable<$Boxed>> tasks = new ArrayList<>(); tasks.add(() -> { $body }); return tasks.get(0).call(); }",
    },
    { method: "$head { return new Object() { $Returned inner() throws Exception { $body } }.inner(); }" },
    { method: "<T> $Returned run(PARAMETERS) { $body }" },
    {
      method:
        "<T> void run(PARAMETERS) throws Exception { class Job { { $body } Job() throws Exception {} } new Job(); }",
      exit: "System.out.println(@);",
    },
    {
      method: "record Job<T>(PARAMETERS) { Job { $adjust $body } } <T> void run(PARAMETERS) { new Job<T>(ARGUMENTS); }",
      exit: "System.out.println(@);",
    },
    { method: "$head { $adjust $body }" },
  ],
  adjust: "k = k + 1; ¦ if (k > 1) y = null; ¦ word = word.trim();",
  nest: `
    @
    if (k != 2) { @ } throw new Error();
    for (int round = 0; round < 2; round++) { @ } throw new Error();
    switch (k) { case 2: throw new Error(); default: @ }
    try { @ } finally { System.out.println("done"); }
    try { @ } catch (IOException caught) { throw new Error(); }
    synchronized (this) { @ }`,
  use: [
    { give: "$exit«@»", Returned: "$R", Boxed: "Object" },
    { give: "$exit«@»", Returned: "Object" },
    { give: "$R answer$n = @; $exit«answer$n»" },
    { give: "var answer$n = @; $exit«overloaded(answer$n)»", Returned: "Object" },
    { give: "var answer$n = @; $exit«answer$n.toString()»", Returned: "Object" },
    { give: '$exit«"is " + (@)»', Returned: "Object" },
    { give: "Supplier<Object> answer$n = () -> @; $exit«answer$n.get()»", Returned: "Object" },
  ],
  between: "∅ ¦ System.out.println(k); ¦ int $local2 = k; ¦ words.clear(); ¦ $xs.remove(y); ¦ // why⏎",
  afterwards: "∅ ¦ $r.add(null); ¦ $r.clear(); ¦ $r = null; ¦ System.out.println($r.contains(null));",

  source: [
    { S: "List<$E>", xs: "xs", size: "$xs.size()", at: "$xs.get(@)", stream: "$xs.stream()", holds: "∅" },
    { S: "$P[]", size: "xs.length", at: "xs[@]", stream: "Arrays.stream(xs)" },
    { S: "$P[]", size: "xs.length", at: "xs[@]", stream: "Stream.of(xs)" },
    { S: "Set<$E> ¦ HashSet<$E> ¦ Collection<$E> ¦ Iterable<$E> ¦ Deque<$E>" },
    { S: "List<? extends $E> ¦ ArrayList<$E> ¦ Vector<$E>" },
    { S: "List", holds: "/* like y */" },
    { xs: "locked" },
    { xs: "identities.values()" },
    { S: "HashSet<$E>" },
    { S: "Map<String, $E>", xs: "xs.values()" },
    { S: "Map<$E, String>", xs: "xs.keySet()" },
    { xs: "sorted ¦ fixed ¦ noted(xs) ¦ xs.subList(0, xs.size() / 2)" },
  ],
  walk: [
    { loop: "for ($D $x : $xs) { @ }", e: "$x" },
    { loop: "for ($D $x : $xs) { @ }" },
    { loop: "for (int i = 0; i < $size; i++) { @ }", e: "$at«i»" },
    { loop: "for (int i = 0; i < $size; i++) { $D $x = $at«i»; @ }" },
    { loop: "for (int i = $from, end = $size; i < end; ++i) { $D $x = $at«i»; @ }" },
    { loop: "for (int i = $size - 1; i >= 0; i--) { @ }", e: "$at«i»" },
    { loop: "int at$n = 0; while (at$n < $size) { $D $x = $at«at$n»; at$n++; @ }" },
    { loop: "Iterator<$E> cursor$n = $xs.iterator(); while (cursor$n.hasNext()) { $D $x = cursor$n.next(); @ }" },
    { loop: "for (Iterator<$E> cursor = $xs.iterator(); cursor.hasNext(); ) { $D $x = cursor.next(); @ }" },
    { loop: "outer: for ($D $x : $xs) { @ }" },
  ],
  from: "0 ¦ 1 ¦ k",
  if: "$guard«@»",
  guard: `
    if ($cond«$e») @
    if (!($cond«$e»)) continue; @
    if ($test«$e») { if ($test2«$e») @ }
    if ($test«$e») @ if ($test2«$e») @
    if ($test«$e») @ else if ($test2«$e») @
    if ($e == null) continue; if ($cond«$e») @
    $N $local = $key«$e»; if ($number«$local») @
    $N $local = $key«$e»; if ($local != 0 && $number«$local») @
    $Text $local = $text«$e»; if ($string«$local») @
    $Flag $local = $test«$e»; if ($local) @
    $D $local = $e; if ($cond«$local») @
    $Text $local = $text«$e»; if ($test«$e» && $string«$local») @`,
  add: "$r.add($value«$e»); ¦ $V made = $value«$e»; $r.add(made); ¦ var made = $value«$e»; $r.add(made); ¦ $V made = $value«$e»; if (made != null) $r.add(made);",
  raise: "$r |= @; ¦ $r = $r || @; ¦ $r = (@) || $r; ¦ if (!$r) $r = @;",
  lower: "$r &= @; ¦ $r = $r && (@); ¦ $r = (@) ? $r : false;",
  sinks: [
    { sink: "$Sink<$V> $r = new ArrayList<>();", Sink: "List" },
    {
      sink: "final $Sink<$V> $r = new LinkedList<>(); ¦ var $r = new ArrayList<$V>(); ¦ $Sink<$V> $r = new ArrayList<>(k);",
    },
    {
      sink: "$Sink<$V> $r; $r = new ArrayList<>($size); ¦ $Sink<? super $V> $r = new ArrayList<>(); ¦ $Sink $r = new ArrayList();",
    },
    { sink: "$Sink<$V> $r = new ArrayList<>();", Sink: "ArrayList ¦ Collection" },
    {
      sink: "$Sink<$V> $r = new HashSet<>(); ¦ $Sink<$V> $r = new LinkedHashSet<>(); ¦ $Sink<$V> $r = new TreeSet<>();",
      Sink: "Set",
    },
  ],
  Flag: "boolean ¦ Boolean ¦ var",
  N: "int ¦ long ¦ double ¦ Integer ¦ var ¦ final int",
  Text: "String ¦ var ¦ Object ¦ final String",

  x: "x ¦ item ¦ value ¦ field ¦ reversed ¦ result",
  r: "result$n ¦ value$n ¦ item$n ¦ x$n ¦ reversed$n ¦ Collectors$n",
  o: "option$n ¦ maybeValue$n ¦ optionalItem$n ¦ value$n",
  local: "part$n ¦ field ¦ value$n ¦ label",
  inner: "each ¦ x ¦ value ¦ item",
};

export const DECLARATIONS: Declarations = {
  PARAMETERS: {
    xs: "$S xs$holds",
    y: "$E y",
    k: "int k",
    word: "String word",
    words: "List<String> words",
    known: "List<$E> known",
    maybe: "Optional<$E> maybe",
    boxed: "Integer boxed",
    ports: "Set<Integer> ports",
    flags: "Map<String, Boolean> flags",
    span: "Span span",
  },
  LOCALS: {
    limit: "int limit = k % 5; limit++;",
    locked: "List<$E> locked = Collections.synchronizedList(xs);",
    sorted:
      "Set<$E> sorted = new TreeSet<>(Comparator.comparing(one -> String.valueOf(one).length())); sorted.addAll(xs);",
    fixed: "List<$E> fixed = List.copyOf(xs);",
    identities: 'identities.clear(); for ($E one : xs) identities.put("key", one);',
    accepts: "Predicate<$E> accepts = one -> $test«one»;",
    decides: "Function<$E, Boolean> decides = one -> $test«one»;",
    ordering: "Comparator<Object> ordering = Comparator.comparing(String::valueOf);",
    matcher: 'Matcher matcher = Pattern.compile("a(b)?").matcher("");',
  },
  MEMBERS: {
    field: "private int field = 1;",
    counter: "private int counter;",
    label: 'private String label = "a"; void forget() { label = null; } { if (hashCode() != 0) forget(); }',
    identities: "private final Map<String, $E> identities; public Main() { identities = new IdentityHashMap<>(); }",
    seen: "private final Set<String> seen = new HashSet<>();",
    later: "private final List<Runnable> later = new ArrayList<>();",
    bands: 'static final TreeMap<Integer, String> bands = new TreeMap<>(Collections.singletonMap(1, "one"));',
    cache:
      'final Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true); { cache.put("a", 1); cache.put("b", 2); cache.put("", 3); }',
    noted: "static <A> A noted(A thing) { System.out.println(thing); return thing; }",
    checked: "static String checked(String thing) throws IOException { return thing; }",
    cast: "static <A> A cast(Object thing) { return (A) thing; }",
    overloaded: ["int", "long", "double", "boolean", "Object", "String", "List<?>", "ArrayList<?>"]
      .map((type) => `static String overloaded(${type} thing) { return "${type}"; }`)
      .join(" "),
  },
  TYPES: {
    Named:
      "class Named { String name; String getName() { return name; } boolean matches(Named other) { return false; } }",
    User: [
      "class User extends Named { int age; boolean active; Integer rank; List<String> tags;",
      "User(String name, int age, boolean active, Integer rank, List<String> tags) { this.name = name; this.age = age; this.active = active; this.rank = rank; this.tags = tags; }",
      "public String toString() { return name + age; } ACCESSORS }",
    ].join(" "),
    Point: "record Point(String label, int size, double weight) {}",
    Cell: "class Cell { final int row; Cell(int row) { this.row = row; } public String toString() { return String.valueOf(row); } public boolean equals(Object other) { return other instanceof Cell && ((Cell) other).row == row; } }",
    Level: "enum Level { LOW, HIGH }",
    Span: "class Span { boolean contains(int point) { return point > 0; } boolean contains(Object other) { return false; } }",
    Defaults:
      'class Defaults { static final String NAME = start(); static String start() { System.out.println("loaded"); return "a"; } static <A> A none() { return null; } }',
  },
  ACCESSORS: {
    getAge: "int getAge() { return age; }",
    getPort: "short getPort() { return (short) age; }",
    getRank: "Integer getRank() { return rank; }",
    getPrice: "double getPrice() { return age * 0.6; }",
    getTags: "List<String> getTags() { return tags; }",
    getSetting: "<A> A getSetting() { return (A) name; }",
    getAndIncrement: "int getAndIncrement() { return age++; }",
    isActive: "boolean isActive() { return active; }",
    isReachable: "boolean isReachable() throws IOException { return active; }",
    visit: "boolean visit() { age++; return active; }",
    load: "String load() { System.out.println(name); return name; }",
    describe: "String describe(Object other) { return name; }",
    matches: "boolean matches(User other) { return active; }",
  },
  IMPORTS: Object.fromEntries(
    Object.entries({
      io: "IOException ByteArrayOutputStream",
      "util.concurrent": "Callable",
      "util.function": "Function Predicate Supplier",
      "util.regex": "Matcher Pattern",
      "util.stream": "Collectors IntStream LongStream Stream",
    }).flatMap(([home, names]) => names.split(" ").map((name) => [name, `import java.${home}.${name};`])),
  ),
};
