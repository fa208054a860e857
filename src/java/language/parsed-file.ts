import type { Callback, Effect, Expression } from "#analysis/syntax";
import { effectsOf } from "#java/effects";
import { JavaFile, type JavaNode } from "#java/syntax";
import { callbackOf, expressionOf } from "#java/types";

/** A file with the answers that need its types and effects. */
export class ParsedFile extends JavaFile {
  expressionOf(node: JavaNode): Expression<JavaNode> {
    return expressionOf(this, node);
  }

  callbackOf(node: JavaNode): Callback<JavaNode> | undefined {
    return callbackOf(this, node);
  }

  effectsOf(node: JavaNode): readonly Effect<JavaNode>[] {
    return effectsOf(this, node);
  }
}
