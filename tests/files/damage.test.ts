import fc from "fast-check";
import { expect, test } from "vitest";
import { programs, rewritesOf } from "./programs.ts";

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400), endOnFailure: true };
const TOKEN = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*\n|\/\*[^]*?\*\/|[\w$]+|[-+*/%&|^<>=!?:.]+|\s+|./g;
const tokensOf = (text) => text.match(TOKEN);

const program = fc.noBias(fc.constantFrom(...programs));
const position = fc.noBias(fc.nat(10_000));

/** A place among the tokens of the function's body, where the findings are. */
function indexIn(tokens, place) {
  const start = tokens.indexOf("{", tokens.indexOf("run")) + 1;
  return start + (place % (tokens.length - start));
}

/** No rule throws, a syntax error has a place, and every rewrite of code that parses also parses. */
function check({ lint }, text) {
  const messages = lint(text);
  const fatal = messages.find((message) => message.fatal);
  if (fatal) return void expect(fatal.line, text).toBeGreaterThan(0);
  for (const result of rewritesOf(text, messages)) {
    expect(lint(result).find((message) => message.fatal)?.message, `${text}\n${result}`).toBeUndefined();
  }
}

test("code with tokens cut out", () => {
  const property = fc.property(program, position, fc.integer({ min: 1, max: 8 }), (original, place, length) => {
    const tokens = tokensOf(original.text);
    check(original, tokens.toSpliced(indexIn(tokens, place), length).join(""));
  });
  fc.assert(property, runs);
});

test("code with a line of another program spliced in", () => {
  const property = fc.property(program, position, position, position, fc.nat(1), (original, pick, from, to, cut) => {
    const donors = programs.filter(({ language }) => language === original.language);
    const [lines, donated] = [original, donors[pick % donors.length]].map(({ text }) => text.split("\n"));
    const inBody = (all, place) => {
      const start = all.findIndex((line) => /\brun\(/.test(line)) + 1;
      return start + (place % (all.length - start));
    };
    check(original, lines.toSpliced(inBody(lines, to), cut, donated[inBody(donated, from)]).join("\n"));
  });
  fc.assert(property, runs);
});

test("code with comments and line breaks between its tokens", () => {
  const filler = fc.constantFrom(" /* zz_remark */ ", " // zz_remark\n", "\n", "   ");
  const fillers = fc.array(fc.tuple(position, filler), { minLength: 1, maxLength: 4 });
  const property = fc.property(program, fillers, (original, insertions) => {
    const tokens = tokensOf(original.text);
    for (const [place, text] of insertions) tokens.splice(indexIn(tokens, place), 0, text);
    const text = tokens.join("");
    check(original, text);
    const count = (code) => code.split("zz_remark").length;
    for (const result of rewritesOf(text, original.lint(text))) {
      expect(count(result), `${text}\n${result}`).toBeGreaterThanOrEqual(count(text));
    }
  });
  fc.assert(property, runs);
});
