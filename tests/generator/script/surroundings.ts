import type { Declarations } from "../compose.ts";
import type { Axes } from "../grammar.ts";

export const SURROUNDINGS: Axes = {
  file: "HELPERS $function",
  dialect: "ts ¦ ts typed ¦ js",
  flags: "strict ¦ indexed ¦ unused ¦ loose ¦ es2018",
  typesAre: "here ¦ elsewhere",
  body: "LOCALS $findings HOISTED",
  findings: "$nest«$code» ¦ $nest«$2«$code» $code» ¦ $2«$code» $3«$code» $nest«$code»",
  frame: [
    { function: "DOC export function run(PARAMETERS)$Returned { $body }", list: "xs", exit: "return @;" },
    { function: "DOC export async function run(PARAMETERS) { $body }" },
    { function: "DOC export const run = (PARAMETERS)$Returned => { $body };" },
    { function: "DOC export function run(PARAMETERS) { $body }", exit: "console.log(@);" },
    {
      function:
        "DOC function* steps(PARAMETERS) { $body } export function run(PARAMETERS) { return steps(ARGUMENTS).next().value; }",
      exit: "yield @;",
    },
    { function: "$class«items‹: $E[]› = []; fill(from‹: $S›) { this.items = [...from]; }»", list: "this.items" },
    {
      function:
        "$class«items‹: $E[]› = new Array(3); fill(from‹: $S›) { [...from].slice(0, 2).forEach((one, at) => (this.items[at] = one)); }»",
      list: "this.items",
    },
    {
      function: "$class«items‹: $E[]› = []; fill(from‹: $S›) { this.items = [...from]; delete this.items[1]; }»",
      list: "this.items",
    },
    {
      function:
        "class Job { async load()‹: Promise<$S>› { return this.held; } held‹: any›; async work(PARAMETERS) { this.held = xs; const loaded = await this.load(); $body } } export function run(PARAMETERS) { return new Job().work(ARGUMENTS); }",
      list: "loaded",
    },
  ],
  class:
    "class Job { @ DOC work(PARAMETERS)$Returned { $body } } export function run(PARAMETERS) { const job = new Job(); job.fill(xs); return job.work(ARGUMENTS); }",
  /** `narrowed` is a string only by what the surroundings have checked. */
  nesting: [
    { nest: "@", narrowed: "word" },
    { nest: "for (let round = 0; round < 2; round++) { @ k++; } throw new RangeError();" },
    { nest: 'for (word of ["a", "z"]) { @ k += 9; } throw new RangeError();' },
    { nest: 'try { @ } finally { console.log("done"); }' },
    { nest: "if (options.prefix) { @ } throw new RangeError();", narrowed: "options.prefix" },
    {
      nest: 'switch (options.token.kind) { case "word": { @ } } throw new RangeError();',
      narrowed: "options.token.value",
    },
    { nest: "if (!table[word]) throw new RangeError(); @", narrowed: "table[word]" },
    { nest: 'let prefix = options.prefix; prefix ??= "a"; @ prefix = undefined;', narrowed: "prefix" },
  ],
  use: [
    { give: "$exit«@»", Returned: "‹: $R›" },
    { give: "$exit«@»", Returned: "∅" },
    { give: "const answer$n‹: $R› = @; $exit«answer$n»" },
    { give: "console.log(@);", Returned: "∅" },
    { give: "$exit«{ answer: @ }»", Returned: "∅" },
    { give: "const answer$n = () => @; $exit«answer$n()»" },
    { give: "$exit«(@) ? 1 : 2»", Returned: "∅" },
  ],
  puncture: `
    sparse.length += 1; ¦ const twin = sparse; delete twin[0]; ¦ Object.assign(sparse, { 9: y });
    const pad = (list‹: unknown[]›) => { list.length += 1; }; pad(sparse); ¦ const box = { cells: sparse }; box.cells.length += 1;`,
  patch: `
    ∅ ¦ @.passes = $spy; ¦ Object.assign(@, { passes: $spy }); ¦ @ = { passes: $spy }; ¦ Reflect.set(@, "passes", $spy);
    for (const name of ["passes"]‹ as const›) @[name] = $spy; ¦ { const mix = (into‹: object›) => Object.assign(into, { passes: $spy }); mix(@); }`,
  spy: "(one‹: string›) => { console.log(one); return one > word; }",
  between: "∅ ¦ console.log(k); ¦ const $local2 = k; console.log($local2); ¦ $xs.pop(); ¦ k++; ¦ // why⏎",
  afterwards: "∅ ¦ console.log($r.includes(word)); ¦ $r[0] = k; ¦ $r.push($value2«y»); ¦ $r.length = 1;",
  afterMatch:
    "console.log($text«$r»); ¦ if (!$r) $r = y; ¦ while ($r) { console.log($r); $r = undefined; } ¦ if ($r) console.log($text«$r»);",

  source: [
    { S: "$E[]", made: "many(() => $sample)", xs: "$list" },
    { S: "readonly $E[] ¦ Array<$E> ¦ any ¦ Iterable<$E>" },
    { S: "any[] ¦ object[]" },
    { S: "[$E, $E]", made: "[$sample, $sample]" },
    { S: "Set<$E>", made: "new Set(many(() => $sample))" },
    { S: "Map<number, $E>", made: "new Map(many((_, at) => [at, $sample]))" },
    { S: "Uint8Array", made: "Uint8Array.from(many(() => one(0, 1, 128, 255)))" },
    { S: "Route<$E>", made: "new Route(many(() => $sample))" },
    {
      xs: "sparse ¦ noted($list) ¦ Object.values($list) ¦ $list.slice(1) ¦ ($list ?? []) ¦ $list.values() ¦ [...$list]",
    },
  ],
  walk: [
    { loop: "for ($const $x of $xs) { @ }", e: "$x" },
    { loop: "for ($let i = 0; i < $xs.length; i++) { @ }", e: "$xs[i]" },
    { loop: "for ($let i = 0; i < $xs.length; i++) { $const $x = $xs[i]; @ }" },
    { loop: "for (let i = 0; i < $xs.length; i++) { const $x‹: $D› = $xs[i]‹!›; @ }" },
    { loop: "for (let i = 0; i < $xs.length; i++) { const $x = $xs[i]‹!›; @ }" },
    { loop: "for (let i = $from, end = $xs.length; i < end; ++i) { const $x = $xs[i]; @ }" },
    {
      loop: "const count$n = $xs.length, spare$n = k; for (let i = 0; i < count$n; i++) { @ } console.log(spare$n);",
      e: "$xs[i]",
    },
    {
      loop: "const spare$n = k, count$n = $xs.length; console.log(spare$n); for (let i = 0; i < count$n; i++) { @ }",
      e: "$xs[i]",
    },
    { loop: "for (let i = $xs.length - 1; i >= 0; i--) { @ }", e: "$xs[i]" },
    { loop: "let at$n = 0; while (at$n < $xs.length) { const $x = $xs[at$n]; at$n++; @ }" },
    { loop: "let at$n = $xs.length; while (at$n--) { @ }", e: "$xs[at$n]" },
    { loop: "for (const [i, $x] of $xs.entries()) { if (i === k) continue; @ }" },
  ],
  each: "$xs.forEach(($x) => { @ }); ¦ $xs.forEach(function ($x) { @ }); ¦ $xs?.forEach(($x‹: $D›) => { @ }); ¦ $xs.forEach(($x, index) => { if (index === k) return; @ });",
  from: "0 ¦ 1 ¦ k",
  if: "$guard«@»",
  guard: `
    if ($cond«$e») @
    if (!($cond«$e»)) continue; @
    if ($test«$e») { if ($test2«$e») @ }
    if ($test«$e») @ if ($test2«$e») @
    if ($test«$e») @ else if ($test2«$e») @
    $const $local = $key«$e»; if ($number«$local») @
    $const $local = $key«$e»; if ($local > 0 && $number«$local») @
    $const $local = $text«$e»; if ($local && $string«$local») @
    const $local = $text«$e»; if ($test«$e» && $string«$local») @
    const $local = $test«$e»; if ($local) @
    const $local‹: $D› = $e; if ($cond«$local») @`,
  add: "$r.push($value«$e»); ¦ const made = $value«$e»; $r.push(made); ¦ const made‹: $V› = $value«$e»; if (made) $r.push(made);",
  raise: "$r ||= @; ¦ $r = $r || @; ¦ $r |= @; ¦ $r = @ || $r; ¦ if (!$r) $r = @;",
  lower: "$r &&= @; ¦ $r = $r && @; ¦ $r &= @; ¦ $r = @ ? $r : false;",
  sink: "const $r‹: $V[]› = []; ¦ const $r = []; ¦ let $r = []; ¦ $let $r = []‹ as $V[]›; ¦ const $r = new Array‹<$V>›();",
  match: "$let $r‹: $E | undefined›; ¦ $let $r; ¦ var $r; ¦ let $r‹: $E | null› = null; ¦ let $r‹!: $E›; ¦ let $r = y;",
  let: "let ¦ var",
  const: "const ¦ let ¦ var",

  x: "x ¦ item ¦ value ¦ word ¦ k ¦ result",
  r: "result$n ¦ value$n ¦ item$n ¦ x$n ¦ found$n",
  local: "part$n ¦ word ¦ value$n",
  inner: "x ¦ each ¦ value ¦ item",
};

export const DECLARATIONS: Declarations = {
  /** The type, and what makes an argument. */
  PARAMETERS: {
    xs: "$S ← $made",
    y: "$E ← $sample",
    k: "number ← one(0, 1, 2, 1, -1)",
    word: 'string ← one("a", "b", "")',
    words: 'string[] ← few(() => one("a", "b", ""))',
    perhaps: "string[] | undefined ← one([], undefined)",
    members: "Set<$E> ← new Set(many(() => $sample))",
    seen: 'Set<string> ← new Set(["a"])',
    table: 'Record<string, string> ← { a: "a", b: "b" }',
    options:
      '{ prefix?: string, token: Token } ← { prefix: one("a", "b", undefined), token: one({ kind: "word", value: "a" }, { kind: "count", value: 1 }) }',
  },
  LOCALS: {
    limit: "let limit = k; limit++;",
    counter: "let counter = 0;",
    sticky: "const sticky = /a/g;",
    sparse: "const sparse = [...xs]; $puncture",
    checks: "let checks = { passes: (one‹: string›) => one > word }; $patch«checks»",
    checker:
      "class Checker { passes(one‹: string›) { return one > word; } } const checker = new Checker(); $patch«checker»",
    accepts: "const accepts = (one‹: $E›) => $test«one»;",
  },
  HOISTED: {
    isListed: "function isListed(one‹: unknown›)‹: boolean› { return String($r).includes(String(one)); }",
    numbered: "function numbered(one‹: string›)‹: string› { return one + String($r).length; }",
  },
  HELPERS: {
    noted: "function noted‹<A>›(thing‹: A›) { console.log(thing); return thing; }",
    isText: 'const isText = (thing‹: unknown›)‹: thing is string› => typeof thing === "string";',
    Route: "class Route‹<A>› extends Array‹<A>› { constructor(stops‹: A[]›) { super(); this.push(...stops); } }",
  },
  TYPES: {
    State: 'type State = "open" | "closed";',
    User: "type User = { name: string, age: number, size: number, active: boolean, state: State, tags: string[], nick?: string };",
    Token: 'type Token = { kind: "word", value: string } | { kind: "count", value: number };',
  },
};
