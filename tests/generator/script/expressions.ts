import type { Axes } from "../grammar.ts";

/** `E` is the type, `sample` makes a value of it, `key` is a number, `text` a string, `own` a test, `D` may annotate it. */
const element = [
  {
    E: "string",
    sample: 'edge(one("a", "", "b", "ab", "A", "12"), "__proto__", " a")',
    key: "@.length ¦ Number(@) ¦ @.charCodeAt(0)",
    text: "@ ¦ @.trim() ¦ @[0].toUpperCase()",
    own: '@.startsWith("a") ¦ @ ¦ !@ ¦ @ < word ¦ /(\\w)$/.test(@) ¦ sticky.test(@)',
    D: "$E ¦ any ¦ unknown ¦ $E | undefined",
    fields: "length",
    fieldTest: "length > k",
    fieldText: "String(length)",
  },
  {
    E: "number",
    sample: "edge(one(0, 1, 2, 3, -1, 10, 128), NaN, -0, Infinity)",
    key: "@ ¦ (@ % 2) ¦ (@ + 128)",
    text: "String(@) ¦ @.toFixed(1)",
    own: "@ > k ¦ @ ¦ !(@ <= k) ¦ @ % 2 ¦ Number.isNaN(@)",
  },
  {
    E: "(string | undefined)",
    sample: 'one("a", "", undefined, "b")',
    key: "(@?.length ?? 0) ¦ @‹!›.length",
    text: '(@ ?? "none") ¦ String(@)',
    own: "@ === undefined ¦ !@ ¦ @ !== undefined ¦ @ && @.length > k",
  },
  {
    E: "(string | number | null)",
    sample: 'one("a", "1", 1, 0, null)',
    key: "Number(@)",
    text: "String(@)",
    own: 'typeof @ === "string" ¦ @ == 1 ¦ @ != null ¦ isText(@) ¦ typeof @ === "number" && @ > k',
  },
  { E: "boolean", sample: "one(true, false)", key: "Number(@)", text: "String(@)", own: "@ ¦ !@ ¦ @ === false" },
  { E: "State", sample: 'one("open", "closed")', own: '@ === "open" ¦ @ !== "open"' },
  {
    E: "User",
    sample: "$user",
    key: "@.age ¦ @.size ¦ @.tags.length",
    text: "@.name ¦ @.state ¦ @.tags[0].trim() ¦ @.tags.map((tag) => tag.trim()).join()",
    own: "@.active ¦ !@.active ¦ @.nick ¦ @.tags.includes(word) ¦ @.age++ > k",
    fields: "name, age ¦ name, age = 1, nick",
    fieldTest: "age > k",
    fieldText: "name",
  },
  {
    E: "User",
    sample: "$user",
    key: "@.age ¦ @.size ¦ @.nick‹!›.length",
    text: "@.name ¦ @.nick ¦ @.nick ¦ @.nick‹!›",
    own: "@.nick !== undefined ¦ @.nick && @.nick.length > k ¦ @.nick?.length",
    fields: "nick",
    fieldTest: "nick",
    fieldText: "nick",
  },
  {
    E: "(User | null)",
    sample: "one($user, $user, null)",
    key: "(@?.age ?? 0) ¦ @‹!›.age",
    text: "@‹!›.name ¦ @.name ¦ String(@?.name)",
    own: '@?.name === "a" ¦ @ !== null && @.age > k ¦ !@ ¦ @?.active',
  },
  {
    E: "Token",
    sample: 'one({ kind: "word", value: one("a", "b") }, { kind: "count", value: one(0, 2) })',
    key: "Number(@.value)",
    text: "@.kind ¦ @.value ¦ String(@.value)",
    own: '@.kind === "word" ¦ @.kind !== "count" ¦ typeof @.value === "string"',
    fields: "kind, value",
    fieldTest: 'kind === "word"',
    fieldText: "value ¦ value.trim()",
  },
  {
    E: "string[]",
    sample: 'few(() => one("a", "b", ""))',
    key: "@.length",
    text: "@.join() ¦ @[0]",
    own: "@.length ¦ @.includes(word) ¦ @.pop()",
  },
  {
    E: "any ¦ object ¦ unknown",
    sample: "$user",
    key: "@.age",
    text: "@.name ¦ @.tags.map((tag) => tag.trim()).join()",
    own: "@.active ¦ @.age > k",
    D: "User ¦ any",
  },
  {
    E: "Date",
    sample: "new Date(edge(one(0, 1, 5), NaN))",
    key: "@.getTime() ¦ +@",
    text: "@.toISOString()",
    own: "@ > y ¦ @.setTime(1)",
  },
];

/** A `value` of type `V` that is made from an element. */
const mapping = [
  { value: "$text«@»", V: "string" },
  { value: "$text«@» + k ¦ noted($text«@») ¦ RegExp.$1 ¦ numbered($text«@») ¦ $text«@» + $r.length ¦ await $text«@»" },
  { value: "RegExp.$1 ¦ RegExp.lastMatch ¦ $narrowed.trim()" },
  { value: "@", V: "$E" },
  { value: "$key«@» ¦ $key«@» + limit ¦ counter++ ¦ $test«@» ? 1 : 0", V: "number" },
  { value: "@ ¦ $text«@» ¦ $parts«@» ¦ undefined", V: "unknown" },
  { value: '$test«@» ? "open" : "closed"', V: "State ¦ string" },
  { value: '{ kind: "word", value: $text«@» }', V: "Token" },
  { value: "[$text«@», k]", V: "[string, number] ¦ (string | number)[]" },
  { value: "$parts«@» ¦ []", V: "string[]" },
  { value: "() => @ ¦ () => { @ = y; } ¦ () => limit ¦ function () { return @; }", V: "(() => unknown)" },
];

export const EXPRESSIONS: Axes = {
  element,
  mapping,
  user: `({ name: one("a", "b", ""), age: one(0, 1, 2, 3), size: edge(one(1, 2, 3), NaN), active: one(true, false), state: one("open", "closed"), tags: few(() => one("a", " b")), nick: one("a", "b", "c", undefined) })`,
  cond: "$test«@» ¦ $test«@» && $test2«@» ¦ ($test«@» || $test2«@») ¦ !($test«@») ¦ @ && $test«@»",
  test: "$own«@» ¦ $own«@» ¦ $own«@» ¦ $key«@» > k ¦ $number«$key«@»» ¦ $string«$text«@»» ¦ $equal«@»",
  number:
    "@ > k ¦ @ === k ¦ @ > limit ¦ @ > counter++ ¦ $xs.some(($inner) => $key«$inner» === @ + 1) ¦ $xs.some(($x) => $key«$x» > @) ¦ @ > arguments.length ¦ arguments[1] > 0 ¦ (await Promise.resolve(@)) > k",
  string: `
    @ === word ¦ @ ¦ words.includes(@) ¦ noted(@) ¦ isListed(@) ¦ seen.has(@) ¦ !seen.has(@) && seen.add(@) ¦ @.includes($narrowed.trim())
    @.startsWith($narrowed) ¦ words.some(($inner) => @.startsWith($inner)) ¦ $xs.some(($inner) => $text«$inner» > @) ¦ $xs.some(($x) => $text«$x» > @)
    /(\\w)$/.test(@) ¦ checks.passes(@) ¦ checker.passes(@)`,
  equal: '@ === y ¦ y === @ ¦ @ == y ¦ Object.is(@, y) ¦ @ === undefined ¦ @ !== y ¦ @ === "a"',
  needle: "k ¦ 0 ¦ NaN ¦ noted(k) ¦ Number(word) ¦ counter",
  parts: '$text«@».split("") ¦ words ¦ [$text«@»]',
  fallback: "undefined ¦ null ¦ y ¦ noted(y) ¦ $xs[0]",

  filtered:
    "$xs.filter($predicate) ¦ $xs?.filter($predicate) ¦ $xs.filter‹<$E>›(($x)‹: $x is $E› => !!($test«$x»)) ¦ $xs.filter($predicate).filter($predicate2) ¦ $xs.filter($predicate, y)",
  predicate: `
    ($x) => $cond«$x» ¦ ($x‹: $D›) => $test«$x» ¦ ($x) => { return $cond«$x»; } ¦ function ($x) { return $test«$x»; } ¦ Boolean ¦ isText ¦ accepts
    ($x, index) => index > 0 && $test«$x» ¦ ($x, index, list) => list.indexOf($x) < index ¦ async ($x) => $x === y`,
  held: "∅ ¦ ∅ ¦ ‹: $E[]› ¦ ‹: unknown[]› ¦ ‹: ($E | boolean)[]›",
  ask: "> 0 ¦ === 0 ¦ !== 0 ¦ >= 1 ¦ < 1 ¦ > 1 ¦ === $xs.length",
  first: "[0] ¦ [0]‹!› ¦ .at(0) ¦ .at(-1) ¦ .shift() ¦ .pop() ¦ .slice(-1)[0]",
  verdict: "every(Boolean) ¦ some(Boolean) ¦ includes(true) ¦ includes(false) ¦ every((ok) => ok)",
  spread: "[...@] ¦ Array.from(@) ¦ Array.from‹<unknown>›(@) ¦ [...@.values()]",
  member: "y ¦ word ¦ noted(y)",
  check: "some ¦ find",
  unset: "@ === undefined ¦ !@ ¦ @ == null",

  copy: "[...$xs] ¦ $xs.slice() ¦ Array.from($xs) ¦ $filtered ¦ $xs",
  order: `
    (a, b) => $key«a» - $key«b» ¦ (a, b) => $key«b» - $key«a» ¦ (a, b) => $text«a».localeCompare($text«b») ¦ ∅
    (a, b) => $text«a».length - $text«b».length ¦ (a, b) => ($text«a» < $text«b» ? -1 : $text«a» > $text«b» ? 1 : 0)
    (a, b) => ($text«a» && $text«b» ? $text«a».localeCompare($text«b») : 0) ¦ (a, b) => ($key«a» > $key«b» ? 1 : -1)
    (a, b) => noted($text«a»).length - $text«b».length ¦ (a, b) => $key«a» - $key«b» || $text«a».localeCompare($text«b»)`,
  backwards: "() => -1 ¦ (_a, _b) => { return -1; } ¦ () => 1 ¦ function () { return -1; }",
  fold: `
    $xs.reduce‹<$V[]>›((all, $x) => @, []) ¦ $xs.reduce((all‹: $V[]›, $x) => @, []) ¦ $xs.reduce((all, $x) => @, []‹ as $V[]›)
    $xs.reduceRight‹<$V[]>›((all, $x) => @, []) ¦ $xs.reduce‹<$V[]>›((all, $x) => @, words) ¦ $xs.reduce((all, $x) =>⏎// @ts-expect-error⏎@, [])`,
  grow: "[...all, @] ¦ all.concat(@) ¦ all.concat([@]) ¦ [@, ...all] ¦ [...all, @, @]",
  produced:
    '$filtered ¦ $xs.map(($x) => $x) ¦ word.split(",") ¦ ($filtered‹ as $E[] | undefined›) ¦ word.match(/a/g) ¦ Object.keys($xs) ¦ perhaps?.map(String)',
  or: "?? ¦ ||",
  short: "$xs.length === 0 ¦ $xs.length < 2 ¦ !$xs.length",
};
