import type { Patterns } from "../compose.ts";

export const PATTERNS: Patterns = {
  "no-manual-search": {
    boolean: `
      $loop«$if«return true;»» return false;
      $loop«$if«return false;»» return true;
      $loop«if ($cond«$e») return true;» return $otherwise;
      $loop«if ($equal«$e») return true;» return false;
      $loop«if (!known.contains($e)) return false;» return true;
      $loop«for (String part : $parts«$e») if ($string«part») return true;» return false;
      $Flag $r = false; $between $loop«$if«{ $r = true; break; }»» $give«$r»
      $Flag $r = true; $between $loop«$if«{ $r = false; break; }»» $give«$r»
      $Flag $r = false; $loop«if ($equal«$e») { $r = true; break; }» $give«$r»`,
    $E: `
      $loop«$if«return $e;»» return $fallback;
      $loop«$if«return $e;»» throw $exception;
      $E $r = $fallback; $between $loop«$if«{ $r = $e; break; }»» $give«$r»`,
    "Optional<$E>": "$loop«$if«return Optional.of($e);»» return Optional.empty();",
    $V: `
      $loop«$if«return $value«$e»;»» return $missing;
      $loop«$if«return $value«$e»;»» throw $exception;
      $V $r = $missing; $loop«$if«{ $r = $value«$e»; break; }»» $give«$r»`,
    int: `
      for (int i = 0; i < $size; i++) { if ($equal«$at«i»») return i; } return -1;
      $loop«$if«return $key«$e»;»» return -1;`,
  },
  "prefer-pipeline": {
    "$Sink<$V>": `
      $sink $between $loop«$add» $give«$r»
      $sink $between $loop«$if«{ $add }»» $give«$r»
      $sink $loop«$if«$r.add($value«$e»);»» $afterwards $give«$r»
      $sink $loop«$r.add($value«$e»);» $afterwards $give«$r»
      $sink $xs.forEach($x -> $r.add($value«$x»)); $give«$r»
      $sink $xs.forEach($x -> { if ($cond«$x») $r.add($value«$x»); }); $give«$r»
      $sink $stream.filter($predicate).forEach($x -> $r.add($value«$x»)); $give«$r»
      $sink $loop«if ($cond«$e») $r.add($value«$e»); else $r.add($missing);» $give«$r»`,
    "List<$E>": "List<$E> $r = new ArrayList<>(); $loop«$if«$r.add($e);»» $give«$r»",
    "List<String>": `
      List<String> $r = new ArrayList<>(); $loop«for (String part : $parts«$e») $r.add(part);» $give«$r»
      List<String> $r = new ArrayList<>(); $loop«$r.addAll($parts«$e»);» $give«$r»`,
  },
  "prefer-early-exit": {
    boolean: `
      $Flag $r = false; $between $loop«$if«$r = true;»» $give«$r»
      $Flag $r = true; $between $loop«$if«$r = false;»» $give«$r»
      $Flag $r = false; $loop«$raise«$cond«$e»»» $give«$r»
      $Flag $r = true; $loop«$lower«$cond«$e»»» $give«$r»
      boolean $r = false, other$n = false; $loop«$r |= $test«$e»; other$n |= $test2«$e»;» $give«$r && other$n»
      int $r = 0; $loop«$if«$r++;»» $give«$r $ask»
      int $r = 0; $loop«$if«$r += 1;»» $give«$r == $size»
      boolean[] $r = {false}; $xs.forEach($x -> { if ($cond«$x») $r[0] = true; }); $give«$r[0]»
      $give«$stream.map($verdict).reduce($fold)»
      $give«$stream.map($verdict).reduce($fold)»`,
    $E: "$E $r = null; $loop«if ($r == null && $test«$e») $r = $e;» $give«$r»",
  },
  "prefer-short-circuit": {
    boolean: `
      $give«$stream.filter($predicate).count() $ask»
      $give«$stream$stage.count() $ask»
      long $r = $stream.filter($predicate).count(); $between $give«$r $ask»
      $give«$stream.filter($predicate).$presence»
      $give«!$stream$stage.filter($predicate).$presence»
      $give«$stream.map($x -> $text«$x»).$toList.contains($needle)»
      $give«$stream$stage.$toList.contains(y)»
      List<$E> $r = $stream.filter($predicate).$toList; $between $give«$r.isEmpty()»`,
    $E: `
      $give«$stream.filter($predicate).$toList.get(0)»
      List<$E> $r = $stream.filter($predicate).$toList; $between $give«$r.isEmpty() ? $fallback : $r.get(0)»
      List<$E> $r = $stream.filter($predicate).$toList; if ($r.size() != 1) throw $exception; $give«$r.get(0)»
      $give«$stream$stage.reduce((a, b) -> $survivor).orElse($fallback)»`,
  },
  "prefer-min-max": {
    "Optional<$E>": `
      $give«$stream$stage.sorted($order).findFirst()»
      $give«$stream.sorted($order).$end»
      $give«$stream.sorted().$end»`,
    "Optional<$V>": "$give«$stream.sorted($order).map($x -> $value«$x»).findFirst()»",
    $E: `
      $give«$stream.sorted($order).$end.orElse($fallback)»
      $give«$stream.sorted($order).$toList.get(0)»
      List<$E> copy$n = $copy; if (copy$n.isEmpty()) return null; $sort«copy$n» $give«copy$n.get(0)»
      List<$E> copy$n = $copy; if (copy$n.isEmpty()) return null; $sort«copy$n» $between $E $r = copy$n.get($edge); $give«$r»`,
    int: `
      $give«$stream.mapToInt($x -> $key«$x»).sorted().$end.orElse(-1)»
      int[] $r = $stream.mapToInt($x -> $key«$x»).toArray(); if ($r.length == 0) return 0; Arrays.sort($r); $give«$r[$r.length - 1]»`,
  },
  "no-check-then-get": {
    $E: `
      $held $give«$has ? $o.get() : $fallback»
      $held if ($has) return $o.get(); return $fallback;
      $held if ($lacks) throw $exception; $give«$o.get()»
      $held $E $r = $fallback; if ($has) $r = $o.get(); $give«$r»
      if ($stream.anyMatch($predicate)) return $stream.filter($predicate).findFirst().get(); return $fallback;`,
    $V: `
      $held $give«$has ? $value«$o.get()» : $missing»
      $held $give«$lacks ? $missing : $value«$o.get()»»
      $held if ($has) { return $value«$o.get()»; } else { return $missing; }
      $held $V $r; if ($has) { $r = $value«$o.get()»; } else { $r = $missing; } $give«$r»
      $held if ($has) return $value«$o.get()»; throw $exception;`,
    "Optional<$V>": "$held $give«$has ? Optional.ofNullable($value«$o.get()») : Optional.empty()»",
    int: `
      $held if ($has) { $act«$o.get()» } $give«k»
      $held if ($has) { $D $x = $o.get(); $act«$x» } $give«k»
      $held if ($has && $test«$o.get()») { $act«$o.get()» } else { System.out.println("none"); } $give«k»`,
    Object: `
      $Primitive $o = $primitive; if ($has) return $o.$getAs(); return $literal;
      $Primitive $o = $primitive; $give«$has ? $o.$getAs() : $literal»`,
  },
  "no-sort-to-reverse": {
    "List<$E>": `
      List<$E> $r = $copy; $r.sort($backwards); $give«$r»
      List<$E> $r = $copy; Collections.sort($r, $backwards); $give«$r»
      List<$E> $r = $stream$stage.sorted($backwards).$toList; $afterwards $give«$r»
      $give«$stream.sorted($backwards).$toList»`,
    String: "String $r = $stream.map($x -> $text«$x»).sorted((a, b) -> -1).collect(Collectors.joining()); $give«$r»",
    Object: `
      $give«$range.boxed().sorted(Comparator.reverseOrder()).$toList»
      $give«$range.map(i -> -i).sorted().map(i -> -i).boxed().$toList»`,
  },
  "no-quadratic-accumulation": {
    "List<$V>": "List<$V> $r = new ArrayList<>(); $between $loop«$if«$r.add(0, $value«$e»);»» $give«$r»",
    String: '$give«$stream.map($x -> $text«$x»).reduce("", $join)»',
  },
  "no-useless-null-check": {
    boolean: `
      List<$E> $r = $stream$stage.$toList; $give«$notNull«$r» && !$r.isEmpty()»
      String $r = $stream.map($x -> $text«$x»).collect(Collectors.joining()); if (y != null) $r = $text2«y»; $give«$r == null || $r.isEmpty()»
      $held $give«$notNull«$o» && $has»`,
    "List<$E>": `
      List<$E> $r = $stream.$toList; $between $give«$r == null ? Collections.emptyList() : $r»
      List<$E> $r = $stream.$toList; if ($notNull«$r») { for ($D $x : $r) { $act«$x» } } $give«$r»`,
  },
  "no-first-element-seed": {
    boolean: `
      if ($short) return true; $N $local = $key«$at«0»»; for (int i = 1; i < $size; i++) { if ($key«$at«i»» != $local) return false; } return true;
      if ($short) return true; for (int i = 1; i < $size; i++) { if (!$text«$at«i»».equals($text«$at«0»»)) return false; } return true;`,
  },
};
