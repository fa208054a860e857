import { expect, test } from "vitest";
import { strictLinter } from "../files/programs.ts";

test("one --fix finishes 25 findings that need the same import", () => {
  const methods = Array.from(
    { length: 25 },
    (_, i) => `    void flip${i}(List<String> all) {\n        all.sort((a, b) -> -1);\n    }\n`,
  );
  const { output, messages } = strictLinter("java").fix(`import java.util.List;\n\nclass A {\n${methods.join("")}}\n`);
  expect(messages).toEqual([]);
  expect(output.match(/^import .*/gm)).toEqual(["import java.util.Collections;", "import java.util.List;"]);
  expect(output.match(/Collections\.reverse\(all\)/g)).toHaveLength(25);
});
