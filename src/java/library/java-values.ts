/** The JDK's immutable values: numbers, dates and paths. */

import type { Classes } from "./notation.ts";

function bigNumber(name: string, more: string): Classes {
  return {
    [`${name}:Number Comparable<${name}>`]: `
      add|subtract|multiply|divide|remainder|negate|abs|min|max|pow(*):${name}
      signum|intValueExact():int
      longValueExact():long
      +valueOf(*):${name}${more}`,
  };
}

export function javaMath(): Classes {
  const ofDecimals = `
      setScale|round|stripTrailingZeros|movePointLeft|movePointRight(*):BigDecimal
      scale|precision():int
      toPlainString():String`;
  return { ...bigNumber("BigDecimal", ofDecimals), ...bigNumber("BigInteger", "") };
}

function moment(name: string, units: readonly string[], more: string): Classes {
  const shifts = ["", ...units].flatMap((unit) => [`plus${unit}`, `minus${unit}`]).join("|");
  return {
    [`${name}:Comparable<${name}>`]: `
      isBefore|isAfter(*):boolean
      ${shifts}|with(*):${name}
      +parse|from(*):${name}
      +now(*):${name}                            acts${more}`,
  };
}

const DATE_UNITS = ["Days", "Weeks", "Months", "Years"];
const TIME_UNITS = ["Hours", "Minutes", "Seconds", "Nanos"];

const OF_DATES = `
      isEqual(*):boolean
      getYear|getMonthValue|getDayOfMonth|getDayOfYear():int
      format(*):String`;

function dateAndTime(name: string): Classes {
  return moment(
    name,
    [...DATE_UNITS, ...TIME_UNITS],
    `${OF_DATES}
      toLocalDate():LocalDate
      toInstant(*):Instant
      +of(*):${name}`,
  );
}

export function javaTime(): Classes {
  return {
    ...moment(
      "LocalDate",
      DATE_UNITS,
      `${OF_DATES}
      withDayOfMonth|withMonth|withYear(int):LocalDate
      lengthOfMonth|lengthOfYear():int
      toEpochDay():long
      +of|ofEpochDay(*):LocalDate`,
    ),
    ...moment("LocalTime", TIME_UNITS, ""),
    ...dateAndTime("LocalDateTime"),
    ...dateAndTime("OffsetDateTime"),
    ...dateAndTime("ZonedDateTime"),
    ...moment(
      "Instant",
      ["Seconds", "Millis", "Nanos"],
      `
      toEpochMilli|getEpochSecond():long
      +ofEpochMilli|ofEpochSecond(*):Instant`,
    ),
    "Duration:Comparable<Duration>": `
      isZero|isNegative():boolean
      toMillis|toMinutes|toHours|toDays|getSeconds():long
      plus|minus|multipliedBy|abs(*):Duration
      +between|ofMillis|ofSeconds|ofMinutes|ofHours|ofDays(*):Duration`,
  };
}

export function javaNioFile(): Classes {
  return {
    "Path:Comparable<Path> Iterable<Path>": `
      resolve|resolveSibling|relativize|normalize|toAbsolutePath|getName|subpath(*):Path
      getFileName|getParent|getRoot():Path       nullable
      startsWith|endsWith|isAbsolute(*):boolean
      getNameCount():int
      +of(*):Path                                since:11`,
    Paths: "+get(*):Path",
  };
}
