import type { Node } from "web-tree-sitter";
import { templateProblemOf } from "./template.ts";

/** Why a file cannot be linted. */
export interface Problem {
  readonly message: string;
  readonly offset: number;
}

const MAX_CHARACTERS = 16_000_000;
/** A token takes up to some 250 bytes of the 2 GiB that the WASM parser can have. */
const MAX_TOKENS = 6_000_000;
const MAX_NESTING = 20_000;

export function textProblemOf(text: string): Problem | undefined {
  // Read as UTF-8, a UTF-16 byte order mark is two U+FFFD, and every other byte of plain text is a NUL.
  if (/^(?:\ufffd\ufffd)?(?:(?:[^\0]\0){2}|(?:\0[^\0]){2})/.test(text)) {
    return { message: "The file is encoded as UTF-16, and ESLint reads only UTF-8. Save it as UTF-8.", offset: 0 };
  }
  if (text.length > MAX_CHARACTERS) return tooMuch(`has more than ${MAX_CHARACTERS.toLocaleString("en")} characters`);
  if (text.length > MAX_TOKENS && hasTooManyTokens(text))
    return tooMuch(`has more than ${MAX_TOKENS.toLocaleString("en")} tokens`);
  return undefined;
}

/** Enters only subtrees with enough nodes to reach the limit, so an ordinary file costs next to nothing. */
export function nestingProblemOf(root: Node): Problem | undefined {
  const cursor = root.walk();
  try {
    for (let depth = 0; depth <= MAX_NESTING;) {
      const { descendantCount, childCount } = cursor.currentNode;
      if (depth + descendantCount - childCount > MAX_NESTING && cursor.gotoFirstChild()) depth++;
      else for (; !cursor.gotoNextSibling(); depth--) if (!cursor.gotoParent()) return undefined;
    }
    return tooMuch(`nests more than ${MAX_NESTING.toLocaleString("en")} levels deep`, cursor.startIndex);
  } finally {
    cursor.delete();
  }
}

function tooMuch(excess: string, offset = 0): Problem {
  return { message: `The file ${excess}. Add it to \`ignores\`.`, offset };
}

/** Counts the words of comments too, which errs on the safe side. */
function hasTooManyTokens(text: string): boolean {
  const token = /\w+|\S/g;
  let count = 0;
  while (count <= MAX_TOKENS && token.test(text)) count++;
  return count > MAX_TOKENS;
}

export function syntaxProblemOf(root: Node, text: string): Problem | undefined {
  return root.hasError ? (templateProblemOf(text) ?? firstFaultOf(root, text)) : undefined;
}

/** The first token that the parser had to skip or make up. */
function firstFaultOf(root: Node, text: string): Problem {
  let node = root;
  for (let faulty: Node | undefined = root; faulty; faulty = node.children.find((child) => child.hasError)) {
    node = faulty;
  }
  if (node.isMissing) {
    const expected = node.isNamed ? `Missing ${node.type.replaceAll("_", " ")}.` : `Expected \`${node.type}\`.`;
    return { message: expected, offset: node.startIndex };
  }
  const isUnfinished = node.childCount > 1 && text.slice(node.endIndex).trim() === "";
  if (isUnfinished) return { message: "Unexpected end of file.", offset: text.trimEnd().length };
  const token = /[\p{L}\p{N}_$]+|\S/u.exec(text.slice(node.startIndex, node.startIndex + 40))?.[0];
  return { message: token ? `Invalid syntax at \`${token}\`.` : "Invalid syntax.", offset: node.startIndex };
}
