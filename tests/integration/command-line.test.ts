import { expect, test } from "vitest";
import { expectFindings } from "./support/expectations.ts";
import { findingsIn, Project } from "./support/project.ts";
import { configOf, filesOf, JAVA, REVERSE, SEARCH, TYPESCRIPT, USUAL_CONFIG } from "./support/samples.ts";

const SAMPLES = [TYPESCRIPT, JAVA];

function createProject(): Project {
  return Project.withTools({ "eslint.config.js": USUAL_CONFIG, ...filesOf(...SAMPLES) });
}

test("--cache serves an unchanged file, and not a changed one", async () => {
  const project = createProject();
  expectFindings(await project.lint(["--cache"]), SAMPLES);

  // Only a result that comes from the cache can have the mark.
  project.write({ ".eslintcache": project.read(".eslintcache").replaceAll("by accident", "MARKED") });
  const cached = await project.lint(["--cache"]);
  for (const { name } of SAMPLES) expect(cached.results[name]?.messages[0]?.message).toContain("MARKED");

  for (const { name, fixed } of SAMPLES) project.write({ [name]: fixed });
  const changed = await project.lint(["--cache"]);
  for (const { name } of SAMPLES) expect(findingsIn(changed, name)).toEqual([]);
});

test("--cache sees a changed setting", async () => {
  const project = Project.withTools({ "search.js": SEARCH });
  const fixFor = async (target: string): Promise<string | undefined> => {
    const settings = JSON.stringify({ settings: { streamwise: { target } } });
    project.write({ "eslint.config.js": configOf("streamwise.configs.strict", settings) });
    const { results } = await project.lint(["--cache"]);
    return results["search.js"]?.messages[0]?.fix?.text;
  };
  expect(await fixFor("es2022")).toContain("includes");
  expect(await fixFor("es2015")).not.toContain("includes");
});

test("--concurrency fixes both languages in worker threads", async () => {
  const copies = ["a", "b", "c"].flatMap((folder) => SAMPLES.map((one) => ({ ...one, name: `${folder}/${one.name}` })));
  const project = createProject().write(filesOf(...copies));
  // ESLint may warn that threads do not pay for so few files.
  const { status, stdout } = await project.eslint(["--concurrency", "2", "--fix"]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  for (const { name, fixed } of copies) expect(project.read(name)).toBe(fixed);
});

test("--fix-dry-run gives the fixed text and writes nothing", async () => {
  const project = createProject();
  const { results } = await project.lint(["--fix-dry-run"]);
  for (const { name, text, fixed } of SAMPLES) {
    expect(results[name]?.output).toBe(fixed);
    expect(project.read(name)).toBe(text);
  }
});

test.each(SAMPLES)("--stdin-filename chooses the language of $name", async (sample) => {
  const project = Project.withTools({ "eslint.config.js": USUAL_CONFIG });
  expectFindings(await project.lint(["--stdin", "--stdin-filename", sample.name], { input: sample.text }), [sample]);
});

test("bulk suppressions hide old findings, show new ones, and are pruned", async () => {
  const project = createProject();
  const suppressions = (): unknown => JSON.parse(project.read("eslint-suppressions.json"));
  await project.lint(["--suppress-rule", REVERSE]);
  expect(suppressions()).toEqual(Object.fromEntries(SAMPLES.map(({ name }) => [name, { [REVERSE]: { count: 1 } }])));

  const added = SAMPLES.map((sample) => ({ ...sample, name: `new/${sample.name}` }));
  const report = await project.write(filesOf(...added)).lint();
  expectFindings(report, added);
  for (const { name } of SAMPLES) expect(findingsIn(report, name)).toEqual([]);

  for (const { name, fixed } of SAMPLES) project.write({ [name]: fixed });
  await project.lint(["--prune-suppressions"]);
  expect(suppressions()).toEqual({});
});

test("the SARIF formatter gives each finding its file, place and rule", async () => {
  const project = createProject();
  const args = ["--format", "@microsoft/eslint-formatter-sarif", "--output-file", "eslint.sarif"];
  expect(await project.eslint(args)).toMatchObject({ status: 1, stderr: "" });

  const results = SAMPLES.map(({ name, finding }) => {
    const [startLine, startColumn] = finding.split(/\D/, 2).map(Number);
    const artifactLocation = { uri: expect.stringContaining(name) as unknown };
    const physicalLocation = { artifactLocation, region: { startLine, startColumn } };
    return { ruleId: REVERSE, level: "error", locations: [{ physicalLocation }] };
  });
  expect(JSON.parse(project.read("eslint.sarif"))).toMatchObject({
    version: "2.1.0",
    runs: [{ tool: { driver: { rules: [{ id: REVERSE }] } }, results }],
  });
});
