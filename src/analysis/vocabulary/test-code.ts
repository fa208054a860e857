const IMPORTS_FRAMEWORK = /^import (?:static )?org\.(?:junit\.(?:jupiter\.api|jupiter\.params|[A-Z*])|testng\.)/m;
const DECLARES_TEST = /^[ \t]*(?:(?:describe|suite|it|test)(?:\.\w+)*\(\s*["'`[]|@(?:Parameterized)?Test\b)/m;

/** Whether a file holds tests. They pick from small fixtures of their own, and an error there is the check. */
export function holdsTests(fileText: string): boolean {
  return IMPORTS_FRAMEWORK.test(fileText) || DECLARES_TEST.test(fileText);
}
