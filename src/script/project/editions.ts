export const ES5 = 2009;

/** What every maintained runtime has. A later edition is used only where the project shows it. */
export const USUAL_EDITION = 2023;

/** Stands for what a config would have said, had it been readable. */
export const CAUTIOUS_EDITION = 2015;

const EDITIONS = [2015, 2016, 2017, 2019, 2020, 2021, 2022, 2023, 2024, 2025];

/** For each of `EDITIONS`, the first version with the syntax and built-ins that rewrites use. From MDN's compatibility data. */
const FIRST_VERSIONS: Readonly<Record<string, string>> = {
  node: "6 6 7 12 14 15 16.9 20 21 22",
  chrome: "49 49 54 73 80 85 93 110 117 122",
  edge: "14 14 14 79 80 85 93 110 117 122",
  firefox: "44 44 47 63 74 79 92 115 119 131",
  safari: "10 10 10.1 12.1 13.1 14 15.4 16 17.4 18.4",
  ios_saf: "10 10 10.3 12.2 13.4 14 15.4 16 17.4 18.4",
  opera: "37 37 41 60 67 71 79 96 103 108",
  op_mob: "37 37 41 52 57 60 66 74 78 81",
  samsung: "5 5 6 11 13 14 17 21 24 26",
};

const SAME_AS: Readonly<Record<string, string>> = { and_chr: "chrome", android: "chrome", and_ff: "firefox" };

/** The edition that a runtime has, by the name that Browserslist gives it. One without data, as Opera Mini, sets no limit. */
export function editionOfRuntime(name: string, version: string): number {
  if (/^(?:ie|ie_mob|bb)$/.test(name)) return ES5;
  const firsts = FIRST_VERSIONS[SAME_AS[name] ?? name]?.split(" ");
  if (!firsts) return Infinity;
  return EDITIONS[firsts.findLastIndex((first) => first.localeCompare(version, "en", { numeric: true }) <= 0)] ?? ES5;
}
