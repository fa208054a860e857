const VERDICTS = ["fix", "suggest", "report", "quiet"];
const LANGUAGES = ["ts", "js", "java"];
const CODE_BLOCKS = ["members", "imports", "want"];
const JSON_BLOCKS = ["settings", "options"];
const FLAGS = { "want same": "wantsSame", "stops early": "stopsEarly", throws: "throws" };

export function parseCases(markdown, rule) {
  return sectionsOf(markdown)
    .filter(({ level }) => level === 2)
    .map(({ heading, blocks }) => {
      try {
        return { rule, heading, ...parseHeading(heading), ...parseBlocks(blocks) };
      } catch (error) {
        throw new Error(`${rule}, "${heading}": ${error.message}`, { cause: error });
      }
    });
}

/** Each heading of a Markdown text, with the fenced blocks that follow it. */
export function sectionsOf(markdown) {
  const sections = [];
  for (const [, hashes, heading, , info, code] of markdown.matchAll(/^(#+) (.*)$|^(`{3,})(.*)\n([^]*?)^\3$/gm)) {
    if (hashes) sections.push({ level: hashes.length, heading, blocks: [] });
    else sections.at(-1)?.blocks.push({ info: info.trim().split(/\s+/), code: code.trimEnd() });
  }
  return sections;
}

function parseHeading(heading) {
  const [, verdict, flags] = /^(\w+)(?: \((.*?)\))?: ./.exec(heading) ?? [];
  if (!VERDICTS.includes(verdict)) throw new Error(`a heading starts with one of ${VERDICTS.join(", ")} and a colon`);
  const parsed = { verdict, untypedVerdict: verdict };
  for (const flag of flags?.split(", ") ?? []) {
    const untyped = VERDICTS.find((name) => flag === `untyped: ${name}`);
    if (untyped) parsed.untypedVerdict = untyped;
    else if (flag in FLAGS) parsed[FLAGS[flag]] = true;
    else throw new Error(`"${flag}" is not a flag`);
  }
  return parsed;
}

function parseBlocks(blocks) {
  const parsed = {};
  const set = (key, value) => {
    if (key in parsed) throw new Error(`a case has one ${key} block`);
    parsed[key] = value;
  };
  for (const { info, code } of blocks) {
    const kind = info.at(-1);
    if (info.includes("want") && kind === "same") parsed.wantsSame = true;
    else if (CODE_BLOCKS.includes(kind)) set(kind, code);
    else if (JSON_BLOCKS.includes(kind)) set(kind, JSON.parse(code));
    else if (LANGUAGES.includes(kind)) {
      set("body", code);
      parsed.language = kind;
    } else throw new Error(`"${info.join(" ")}" is not a kind of block`);
  }
  if (!parsed.language) throw new Error(`a case needs a block in one of ${LANGUAGES.join(", ")}`);
  return parsed;
}
