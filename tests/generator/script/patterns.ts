import type { Patterns } from "../compose.ts";

export const PATTERNS: Patterns = {
  "no-manual-search": {
    boolean: `
      $loop«$if«return true;»» return false;
      $loop«$if«return false;»» return true;
      $loop«if ($equal«$e») return true;» return false;
      $loop«for (const $inner of $parts«$e») if ($string«$inner») return true;» return false;
      $let $r = false; $between $loop«$if«{ $r = true; break; }»» $give«$r»
      $let $r‹: boolean› = true; $loop«$if«{ $r = false; break; }»» $give«$r»
      $let $r = false; for (let i = 0; i < $xs.length && !$r; i++) { $r = $cond«$xs[i]»; } $give«$r»`,
    "$E | null | undefined": `
      $loop«$if«return $e;»» return $fallback;
      $loop«$if«return $e‹!›;»» return $fallback;
      $match $between $loop«$if«{ $r = $e; break; }»» $give«$r»
      $match $loop«$if«{ $r = $e; break; }»» $afterMatch $give«$r»`,
    $E: '$loop«$if«return $e;»» throw new Error("none");',
    "$V | null | undefined": `
      $loop«$if«return $value«$e»;»» return undefined;
      $let $r‹: $V | null› = null; $loop«$if«{ $r = $value«$e»; break; }»» $give«$r»`,
    number: `
      for (let i = 0; i < $xs.length; i++) { if ($cond«$xs[i]») return i; } return -1;
      for (let i = $from; i < $xs.length; i++) { if ($equal«$xs[i]») return i; } return -1;
      $let $r = -1; for (let i = $xs.length - 1; i >= 0; i--) { if ($cond«$xs[i]») { $r = i; break; } } $give«$r»`,
  },
  "prefer-pipeline": {
    "$V[]": `
      $sink $between $loop«$add» $give«$r»
      $sink $between $loop«$if«{ $add }»» $give«$r»
      $sink $loop«$r.push($value«$e»);» $afterwards $give«$r»
      $sink $loop«$if«$r.push($value«$e»);»» $afterwards $give«$r»
      $sink $each«$r.push($value«$x»);» $give«$r»
      $sink $each«if ($cond«$x») $r.push($value«$x»);» $give«$r»
      $sink $loop«if ($cond«$e») $r.push($value«$e»); else $r.push($value2«$e»);» $give«$r»
      $sink $loop«for (const $inner of words) { if ($string«$inner») $r.push($value«$e»); }» $give«$r»`,
    "string[]": `
      const $r‹: string[]› = []; $loop«$r.push(...$parts«$e»);» $give«$r»
      const $r‹: string[]› = []; for (const { $fields } of $xs) { if ($fieldTest) $r.push($fieldText); } $give«$r»`,
    "Set<$V>": "const $r = new Set‹<$V>›(); $loop«$if«$r.add($value«$e»);»» $give«$r»",
  },
  "prefer-early-exit": {
    boolean: `
      $let $r = false; $between $loop«$if«$r = true;»» $give«$r»
      $let $r = true; $loop«$if«$r = false;»» $give«$r»
      $let $r = false; $each«if ($cond«$x») $r = true;» $give«$r»
      $let $r = true; $each«$lower«$cond«$x»»» $give«$r»
      $let $r = false; $loop«$raise«$cond«$e»»» $give«$r»
      $let $r = true; $loop«$lower«$cond«$e»»» $give«$r»
      let $r = false; let other$n = false; $loop«if ($test«$e») $r = true; if ($test2«$e») other$n = true;» $give«$r && other$n»
      $let $r = 0; $loop«$if«$r++;»» $give«$r $ask»
      $give«$xs.reduce((any, $x) => any || $test«$x», false)»
      $give«$xs.reduce((all, $x) => $test«$x» && all, true)»`,
    "$E | null | undefined": "$match $loop«if ($unset«$r» && $test«$e») $r = $e;» $give«$r»",
  },
  "prefer-short-circuit": {
    boolean: `
      $give«$filtered.length $ask»
      $give«!$filtered.length»
      const $r$held = $filtered; $between $give«$r.length $ask»
      $give«$xs.findIndex($predicate) !== -1»
      $give«$xs.find($predicate) !== undefined»
      $give«$xs.map(($x) => $key«$x»).includes($needle)»
      $give«$xs.map(($x) => $text«$x»).indexOf(word) === -1»
      const $r‹: string[]› = $xs.map(($x) => $text«$x»); $give«$r.includes("z")»
      $give«$xs.map($predicate).$verdict»
      if (!$xs.map($predicate).$verdict) { console.log($xs.join()); } $give«k > 1»
      $give«$spread«members».includes($member)»`,
    "$E | null | undefined": `
      $give«$filtered$first»
      $give«$filtered$first ?? $fallback»
      const [$r] = $filtered; $give«$r»
      const $r = $filtered; $between $give«$r.length > 0 ? $r[0] : $fallback»
      const $r$held = $filtered; let last$n = $r$first; last$n ??= $fallback; console.log(last$n ?? (last$n = true)); $give«y»
      $give«$copy.reverse().find($predicate)»`,
    $E: "$give«$filtered$first»",
    string: `
      $give«$text«$filtered[0]»»
      $give«$filtered[0]?.toString()»`,
  },
  "prefer-min-max": {
    "$E | undefined": `
      $give«$copy.sort($order)$first»
      $give«$xs.toSorted($order)$first»
      const [$r] = $copy.sort($order); $give«$r»
      const $r = $copy; $between $r.sort($order); $give«$r[0]»`,
    $E: `
      $give«$copy.sort($order)[0]»
      if ($xs.length === 0) throw new Error("none"); const $r = $copy.sort($order); $give«$r[$r.length - 1]»`,
  },
  "no-check-then-get": {
    "$E | null | undefined": `
      $give«$xs.some($predicate) ? $xs.find($predicate) : $fallback»
      if (!$xs.$check($predicate)) return $fallback; $between return $xs.find($predicate)‹!›;
      if ($xs.$check($predicate)) { $let $r = $xs.find($predicate); $afterMatch console.log($r); } $give«y»
      if ($xs.$check($predicate)) { const $r = $xs.find($predicate)‹!›; console.log($text«$r»); } $give«y»
      if ($xs.$check($predicate)) console.log($text«$xs.find($predicate)‹!›»); $give«y»
      if ($xs.some($predicate)) $xs.splice($xs.findIndex($predicate), 1); $give«y»`,
  },
  "no-quadratic-accumulation": {
    "$V[]": `
      const $r = $fold«$grow«$value«$x»»»; $afterwards $give«$r»
      $give«$fold«($cond«$x» ? $grow«$value«$x»» : all)»»
      $give«$fold«{ if ($cond«$x») return all; return $grow«$value«$x»»; }»»
      $give«$fold«{ all.unshift($value«$x»); return all; }»»
      let $r‹: $V[]› = []; $between $loop«$if«$r = [...$r, $value«$e»];»» $give«$r»
      let $r‹: $V[]› = []; $loop«$r = $r.concat($value«$e»);» $give«$r»
      $sink $loop«$if«$r.unshift($value«$e»);»» $give«$r»`,
    "Record<string, $V>":
      "$give«$xs.reduce‹<Record<string, $V>>›((all, $x) => ({ ...all, [$text«$x»]: $value«$x» }), {})»",
  },
  "no-sort-to-reverse": {
    "$E[]": `
      $give«$copy.sort($backwards)»
      $give«$xs.toSorted($backwards)»
      $give«$xs.map(($x, index) => ({ $x, index })).sort((a, b) => b.index - a.index).map(({ $x }) => $x)»`,
    $S: "$give«xs.sort($backwards)»",
    "[$E, $E]": "const $r‹: [$E, $E]› = [y, $xs[0]]; $give«$r.sort($backwards)»",
  },
  "no-useless-null-check": {
    "number | undefined": `
      $let $r = $produced; $between $give«$r?.length»
      $give«($produced $or []).length»
      let $r = $produced; if (k > 1) $r = $produced2; $give«$r ? $r.length : -1»
      const $r = $produced; if (!$r || $r.length === 0) { console.log("none"); } $give«k»`,
  },
  "no-first-element-seed": {
    boolean: `
      if ($short) return true; for (let i = 1; i < $xs.length; i++) { if ($text«$xs[i]» !== $text«$xs[0]») return false; } return true;
      if ($short) return true; const $local = $key«$xs[0]»; let $r = true; for (let i = 1; i < $xs.length; i++) { if ($key«$xs[i]» !== $local) $r = false; } $give«$r»`,
  },
  "no-pipeline-side-effects": {
    number: `
      $xs.map(($x) => { console.log($value«$x»); }); $give«k»
      k > 0 && $xs.map(($x) => console.log($x)); $give«k»`,
  },
};
