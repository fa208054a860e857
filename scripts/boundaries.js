/** Who may import what, as ESLint configs. A room may import the doors of the rooms that are listed before it. */

const ANALYSIS = ["library", "vocabulary", "syntax", "flow", "predicates", "lists", "loops", "comparators"];
const LANGUAGE = ["library", "syntax", "types", "effects", "project", "idioms", "write", "language"];

const SHARED = [...ANALYSIS.map((room) => `analysis/${room}`), "rewrite", "files"];
const JAVA = LANGUAGE.map((room) => `java/${room}`);
const SCRIPT = LANGUAGE.map((room) => `script/${room}`);

const PARSERS = { java: "^web-tree-sitter$", script: "^@typescript-eslint/" };

/**
 * @param {string[]} files
 * @param {string[]} rooms those whose doors the files may import
 * @param {string} closedPaths the relative paths that they may not
 * @returns {import("eslint").Linter.Config}
 */
function allowing(files, rooms, closedPaths) {
  const patterns = [
    { regex: `^#(?!(?:${rooms.join("|")})$)`, message: "That room is not open from here: see docs/architecture.md." },
    { regex: closedPaths, message: "Import a room by its door, and a half's files from that half alone." },
    ...Object.entries(PARSERS)
      .filter(([language]) => !rooms.some((room) => room.startsWith(`${language}/`)))
      .map(([language, regex]) => ({ regex, message: `This code knows no ${language} syntax.` })),
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** @param {string[]} order */
function inOrder(order) {
  const leavesRoom = String.raw`^\.\./(?!(?:\.\./)?settings\.ts$)|^\./index\.ts$`;
  return order.map((room, index) => allowing([`src/${room}/**`], order.slice(0, index), leavesRoom));
}

/** @param {string[]} rooms */
const forRules = (...rooms) =>
  [...SHARED, ...rooms, "rule"].filter((room) => !/^files$|\/(?:language|project)$/.test(room));
/** @param {string} halves */
const intoSourceOr = (halves) => String.raw`/src/|/(?:${halves})(?:/|\.ts$)|^\.\.?/index\.ts$`;

export const boundaries = [
  ...inOrder([...SHARED, ...JAVA]),
  ...inOrder([...SHARED, ...SCRIPT]),
  allowing(["src/rule/**"], [...SHARED, ...JAVA, ...SCRIPT], String.raw`^\.\./(?!settings\.ts$)`),
  allowing(["rules/*/*.ts"], forRules(), intoSourceOr("java|script")),
  allowing(["rules/*/index.ts"], forRules(), "/src/"),
  allowing(["rules/*/wakers.ts"], ["java/library", "script/library"], intoSourceOr("java|script")),
  allowing(["rules/*/java.ts", "rules/*/java/**"], forRules(...JAVA), intoSourceOr("script")),
  allowing(["rules/*/script.ts", "rules/*/script/**"], forRules(...SCRIPT), intoSourceOr("java")),
];
