import { isClassBody, isStatementList, type JavaFile, type JavaNode } from "#java/syntax";
import type { CommentedText } from "#rewrite";

/** The file as the code that keeps comments through a rewrite reads it. */
export function commentedTextOf(file: JavaFile): CommentedText {
  return {
    text: file.text,
    get comments() {
      return file.comments;
    },
    statementStartAt(offset) {
      let node = file.nodeAt(offset);
      while (node.parent?.parent && !holdsStatements(node.parent)) node = node.parent;
      return node.range[0];
    },
  };
}

function holdsStatements(node: JavaNode): boolean {
  return isStatementList(node) || isClassBody(node) || /^(?:enum_body_declarations|switch_block)$/.test(node.type);
}
