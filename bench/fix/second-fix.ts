import type { Check } from "./check.ts";
import { jdkModules } from "./jdk.ts";
import { TYPESCRIPT_PACKAGES } from "./type-errors.ts";

export const NPM_PACKAGES = [...TYPESCRIPT_PACKAGES, "typescript", "eslint"];

export const secondFixChangesNothing: Check = (fixer, only) => {
  const isChosen = (name: string): boolean => only?.includes(name) ?? true;
  const covered = [
    ...NPM_PACKAGES.filter(isChosen).map((name) => fixer.npmPackage(name)),
    ...jdkModules()
      .filter(isChosen)
      .map((name) => fixer.jdkModule(name)),
  ];
  const problems = covered.flatMap((copy) =>
    fixer.remainingFixes(copy).map(({ rule, file }) => `${copy.name}/${file} is fixed again by ${rule}`),
  );
  return { covered, problems, notes: [] };
};
