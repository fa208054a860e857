const IMPORTS_FRAMEWORK = /^import (?:static )?org\.(?:junit\.(?:jupiter\.api|jupiter\.params|[A-Z*])|testng\.)/m;
const DECLARES_TEST = /^[ \t]*(?:(?:describe|suite|it|test)(?:\.\w+)*\(\s*["'`[]|@(?:Parameterized)?Test\b)/m;
const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|__mocks__|mocks|fakes|e2e|cypress)\//;
const TEST_SOURCE_SET = /^(?:test|it$)|Test$/;
const TEST_FILE = /[.-](?:test|spec|cy)\.\w+$|(?:^|\/)(?:fake|mock)[.-][^/]*$/;

/** By its path from the working folder, or by what it declares. A Java package may be called `test` and hold none. */
export function isTestCode(path: string, text: string): boolean {
  const steps = path.replaceAll("\\", "/");
  const sourceSet = /(?:^|\/)src\/([^/]+)\/java\//.exec(steps)?.[1];
  const isTestPath = sourceSet ? TEST_SOURCE_SET.test(sourceSet) : TEST_FOLDER.test(steps) || TEST_FILE.test(steps);
  return isTestPath || IMPORTS_FRAMEWORK.test(text) || DECLARES_TEST.test(text);
}
