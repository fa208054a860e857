/** What `no-query-per-element` learns from a file's place and from the files around it. */

import { join } from "node:path";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import script from "../src/index.ts";
import java from "../src/java.ts";
import { type Files, repositoryOf } from "./java/repository.ts";

function findingsIn(path: string, text: string, others: Files): number {
  const cwd = repositoryOf({ ...others, [path]: text });
  const preset = (path.endsWith(".java") ? java : script).configs.strict;
  const messages = new Linter({ cwd }).verify(text, preset, join(cwd, path));
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === "streamwise/no-query-per-element").length;
}

test.each([
  ["src/load.js", "mongoose", 1],
  ["src/load.js", "express", 0],
  ["src/migrations/load.js", "mongoose", 0],
  ["src/seed-users.js", "mongoose", 0],
  ["src/load.test.js", "mongoose", 0],
])("%s in a package that depends on %s has %i", (path, dependency, count) => {
  const text = 'import User from "./user.js";\nexport const load = (ids) => ids.map((id) => User.findById(id));';
  const manifest = JSON.stringify({ dependencies: { [dependency]: "*" } });
  expect(findingsIn(path, text, { "package.json": manifest })).toBe(count);
});

test.each([
  ["Seat findByCode(String code);", 1],
  ["@Lock(LockModeType.PESSIMISTIC_WRITE) Seat findByCode(String code);", 0],
  ["default Seat findByCode(String code) { return null; }", 0],
])("a repository two files away with `%s` gives %i", (method, count) => {
  const text = "class A { void f(Seats seats, String[] codes) { for (String code : codes) seats.findByCode(code); } }";
  const others = {
    "Base.java": "import org.springframework.data.repository.*;\ninterface Base<T> extends CrudRepository<T, Long> {}",
    "Seats.java": `interface Seats extends Base<Seat> { ${method} }`,
    "Seat.java": "class Seat {}",
  };
  expect(findingsIn("A.java", text, others)).toBe(count);
});
