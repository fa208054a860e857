import type { DirectiveType, FileProblem, RulesConfig, SourceLocation, SourceRange, TraversalStep } from "@eslint/core";
import { ConfigCommentParser, Directive, TextSourceCodeBase, VisitNodeStep } from "@eslint/plugin-kit";
import type { Located } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";

export const LINE_END = /\r\n|\r|\n/;

const DIRECTIVE = /^\s*eslint(?:-enable|-disable(?:(?:-next)?-line)?)?(?:\s|$)/;

const commentParser = new ConfigCommentParser();

interface DirectiveComment extends Located {
  readonly label: string;
  readonly value: string;
  readonly justification: string;
}

interface SourceCodeTypes {
  LangOptions: Record<string, unknown>;
  RootNode: JavaNode;
  SyntaxElementWithLoc: Located;
  ConfigNode: Located;
}

export class JavaSourceCode extends TextSourceCodeBase<SourceCodeTypes> {
  readonly file: JavaFile;
  /** The rules of Vue and Svelte look in here as they start, when a config without `files` applies them to Java. */
  readonly parserServices = {};
  #directives: DirectiveComment[] | undefined;
  #lineStarts: number[] | undefined;

  constructor(file: JavaFile) {
    super({ text: file.text, ast: file.root, lineEndingPattern: LINE_END });
    this.file = file;
  }

  /** Only the root: rules ask the file for their candidates, which is far quicker than a visit to every node. */
  override traverse(): Iterable<TraversalStep> {
    return ([1, 2] as const).map((phase) => new VisitNodeStep({ target: this.ast, phase, args: [this.ast] }));
  }

  override getRange({ range }: Located): SourceRange {
    return [range[0], range[1]];
  }

  override getLoc({ range }: Located): SourceLocation {
    return { start: this.getLocFromIndex(range[0]), end: this.getLocFromIndex(range[1]) };
  }

  override getLocFromIndex(index: number): { line: number; column: number } {
    const starts = (this.#lineStarts ??= lineStartsOf(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: index - starts[low]! + 1 };
  }

  override getParent(node: Located): JavaNode | undefined {
    return (node as Partial<JavaNode>).parent;
  }

  /** Core JavaScript rules call this as they start, when a config without `files` applies them to Java. */
  getAllComments(): never[] {
    return [];
  }

  getInlineConfigNodes(): DirectiveComment[] {
    return (this.#directives ??= this.text.includes("eslint") ? this.file.comments.flatMap(this.#readDirective) : []);
  }

  getDisableDirectives(): { directives: Directive[]; problems: FileProblem[] } {
    const directives: Directive[] = [];
    const problems: FileProblem[] = [];
    for (const node of this.getInlineConfigNodes()) {
      const { label, value, justification } = node;
      const loc = this.getLoc(node);
      if (label === "eslint-disable-line" && loc.start.line !== loc.end.line) {
        problems.push({ ruleId: null, message: `${label} comment should not span multiple lines.`, loc });
      } else if (label !== "eslint") {
        const type = label.slice("eslint-".length) as DirectiveType;
        directives.push(new Directive({ type, node, value, justification }));
      }
    }
    return { directives, problems };
  }

  applyInlineConfig(): { configs: { config: { rules: RulesConfig }; loc: SourceLocation }[]; problems: FileProblem[] } {
    const configs = [];
    const problems: FileProblem[] = [];
    for (const node of this.getInlineConfigNodes().filter(({ label }) => label === "eslint")) {
      const result = commentParser.parseJSONLikeConfig(node.value);
      const loc = this.getLoc(node);
      if (result.ok) configs.push({ config: { rules: result.config }, loc });
      else problems.push({ ruleId: null, message: result.error.message, loc });
    }
    return { configs, problems };
  }

  /**
   * As in JavaScript, rules are configured in plain block comments only: elsewhere, a leading "eslint" is prose.
   * Javadoc may disable rules, since that is what the ESLint language server writes to disable one for a Java file.
   */
  readonly #readDirective = (comment: Located): DirectiveComment[] => {
    const text = this.file.textOf(comment);
    const content = text.startsWith("//") ? text.slice(2) : text.replace(/^\/\*\*?|\*\/$/g, "");
    const mayConfigure = /^\/\*(?!\*)/.test(text);
    const directive = DIRECTIVE.test(content) ? commentParser.parseDirective(content) : undefined;
    return directive && (mayConfigure || directive.label !== "eslint") ? [{ ...directive, range: comment.range }] : [];
  };
}

function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(new RegExp(LINE_END, "g")), (match) => match.index + match[0].length)];
}
