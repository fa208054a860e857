import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { jdkClassOf, libraryClassNames } from "../../src/java/library/table.ts";
import { CASE_JARS, GUAVA, HELPER_JARS, jdkRelease, missingJavaTools } from "../harness/java/tools.ts";

const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double|void)$/;

/** Debian has no jar of these. */
const ONLY_READ = /^(?:org\.jooq|cyclops|reactor|io\.reactivex(?!\.rxjava3)|org\.springframework\.data)\./;

function describeClasses(names) {
  const program = join(import.meta.dirname, "../harness/java/Describe.java");
  const output = execFileSync(
    "java",
    ["-cp", [GUAVA, ...CASE_JARS, ...HELPER_JARS].join(delimiter), program, ...names],
    {
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    },
  );
  return output
    .trim()
    .split("\n")
    .map((line) => {
      const [owner, name, parameters, result, isStatic, isChecked, since] = line.trim().split("\t");
      const flags = { isStatic: isStatic === "true", isChecked: isChecked === "true", since: Number(since) };
      return { owner, name, parameters: parameters ? parameters.split(",") : [], result, ...flags };
    });
}

/** A variable stands for any class. So does `Object` as a parameter, whose class then decides nothing. */
function fits(listed, real, isParameter) {
  if (listed.isVariable || (isParameter && listed.name === "java.lang.Object")) return !PRIMITIVE.test(real);
  if (listed.name === "[]") return real.endsWith("[]") && fits(listed.element, real.slice(0, -2), false);
  // The table leaves out a few classes, and names them without their package.
  return listed.name === real || real.endsWith(`.${listed.name}`);
}

function givesSame({ result }, real) {
  return real.result === "*"
    ? !PRIMITIVE.test(result.name)
    : real.result.split(",").some((type) => fits(result, type, false));
}

function takesSame({ parameters, isVarargs }, real) {
  // One line stands for all the overloads of `of`, which differ only in their number of elements.
  if (isVarargs && real.name === "of") return true;
  return (
    !parameters ||
    (parameters.length === real.parameters.length &&
      parameters.every((type, i) => fits(type, real.parameters[i], true)))
  );
}

const labelOf = ({ owner, name, parameters }) =>
  `${owner}.${name}(${parameters?.map((type) => type.name ?? type) ?? "*"})`;

describe.skipIf(missingJavaTools())("the library table, against the real classes", () => {
  const hasHelpers = !!process.env.CI || HELPER_JARS.every((jar) => existsSync(jar));
  const classes = libraryClassNames().filter(
    (name) => !ONLY_READ.test(name) && (hasHelpers || !name.startsWith("org.")),
  );
  const listed = classes
    .flatMap((name) => [...jdkClassOf(name).methods.values()].flat())
    .filter(({ since }) => since <= jdkRelease());
  let real;
  const namesakesOf = ({ owner, name }) => real.filter((method) => method.owner === owner && method.name === name);
  const matchesOf = (method) =>
    namesakesOf(method).filter((other) => other.isStatic === method.isStatic && takesSame(method, other));

  beforeAll(() => {
    real = describeClasses(classes);
  });

  test("every method exists, with its parameters and its result", () => {
    const wrong = listed.filter((method) => !matchesOf(method).some((other) => givesSame(method, other)));
    expect(wrong.map(labelOf)).toEqual([]);
  });

  test("none throws a checked exception", () => {
    expect(listed.filter((method) => matchesOf(method).some(({ isChecked }) => isChecked)).map(labelOf)).toEqual([]);
  });

  test("each came with the release that the table gives", () => {
    const firstReleaseOf = (method) => Math.min(...matchesOf(method).map(({ since }) => since));
    // `formatted` was a preview before.
    const wrong = listed.filter((method) => firstReleaseOf(method) !== method.since && method.name !== "formatted");
    expect(wrong.map((method) => `${labelOf(method)} ${firstReleaseOf(method)}`)).toEqual([]);
  });

  test("no overload is missing that would be taken for one with another primitive result", () => {
    const missing = real.filter((method) => {
      const rivals = listed.filter(
        ({ owner, name, parameters }) =>
          owner === method.owner &&
          name === method.name &&
          (parameters?.length ?? method.parameters.length) === method.parameters.length,
      );
      const own = rivals.find((rival) => takesSame(rival, method));
      const isPrimitive = PRIMITIVE.test(method.result) || rivals.some(({ result }) => PRIMITIVE.test(result.name));
      if (own) return isPrimitive && !givesSame(own, method);
      return isPrimitive && rivals.some((rival) => !givesSame(rival, method));
    });
    expect(missing.map(labelOf)).toEqual([]);
  });
});
