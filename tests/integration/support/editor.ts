import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Project, workspace } from "./project.ts";
import { USER_ENVIRONMENT } from "./run.ts";

interface Range {
  readonly start: { line: number; character: number };
  readonly end: { line: number; character: number };
}

interface WorkspaceEdit {
  readonly changes?: Record<string, { range: Range; newText: string }[]>;
  readonly documentChanges?: { edits: { range: Range; newText: string }[] }[];
}

export interface Diagnostic {
  readonly range: Range;
  readonly message: string;
  readonly code?: string;
  readonly codeDescription?: { href: string };
}

export interface CodeAction {
  readonly title: string;
  readonly edit?: WorkspaceEdit;
  readonly command?: object;
}

interface Connection {
  sendRequest<Result>(method: string, parameters: object): Promise<Result>;
  sendNotification(method: string, parameters: object): Promise<void>;
  onRequest(handler: (method: string, parameters: never) => unknown): void;
  onNotification(handler: (method: string, parameters: never) => void): void;
  listen(): void;
  dispose(): void;
}

const SERVER = join(workspace.tools, "node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server");

/** The server has no defaults of its own: these are what an editor sends. */
const SETTINGS = {
  validate: "on",
  run: "onType",
  nodePath: null,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  workingDirectory: { mode: "auto" },
  codeActionOnSave: { mode: "all" },
  codeAction: { disableRuleComment: { enable: true, location: "separateLine" }, showDocumentation: { enable: true } },
};

const { createMessageConnection } = createRequire(SERVER)("vscode-jsonrpc/node") as {
  createMessageConnection: (input: unknown, output: unknown) => Connection;
};

/** An editor with one open file, which talks to the language server of VS Code's ESLint extension. */
export class Editor {
  text = "";
  /** The errors and warnings that the server showed or logged. */
  readonly complaints: string[] = [];
  readonly openedPages: string[] = [];
  readonly #project: Project;
  readonly #server: ChildProcess;
  readonly #connection: Connection;
  #uri = "";
  #version = 0;

  constructor(project: Project) {
    this.#project = project;
    this.#server = spawn(process.execPath, [SERVER, "--stdio"], { cwd: project.folder, env: USER_ENVIRONMENT });
    this.#connection = createMessageConnection(this.#server.stdout, this.#server.stdin);
    this.#server.on("exit", () => this.#connection.dispose());
    this.#connection.onRequest((method, parameters) => this.#answer(method, parameters));
    this.#connection.onNotification((method, { type, message }: { type: number; message: string }) => {
      if (method.startsWith("window/") && type <= 2) this.complaints.push(message);
    });
    this.#connection.listen();
  }

  async open(name: string, languageId: string): Promise<void> {
    this.#uri = pathToFileURL(this.#project.path(name)).href;
    this.text = this.#project.read(name);
    const rootUri = pathToFileURL(this.#project.folder).href;
    await this.#connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities: {} });
    await this.#connection.sendNotification("initialized", {});
    const textDocument = { uri: this.#uri, languageId, version: this.#version, text: this.text };
    await this.#connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  async close(): Promise<void> {
    if (this.#server.kill()) await once(this.#server, "exit");
  }

  /** Replaces the text, and gives its diagnostics. */
  async type(text: string): Promise<Diagnostic[]> {
    this.text = text;
    const textDocument = { uri: this.#uri, version: ++this.#version };
    await this.#connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    const report = await this.#connection.sendRequest<{ items: Diagnostic[] }>("textDocument/diagnostic", {
      textDocument,
    });
    return report.items;
  }

  actionsFor(diagnostic: Diagnostic, kind = "quickfix"): Promise<CodeAction[]> {
    return this.#connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: this.#uri },
      range: diagnostic.range,
      context: { diagnostics: [diagnostic], only: [kind] },
    });
  }

  async choose({ edit, command }: CodeAction): Promise<void> {
    if (edit) this.#apply(edit);
    if (command) await this.#connection.sendRequest("workspace/executeCommand", command);
  }

  textAt({ start, end }: Range): string {
    return this.text.slice(this.#offsetOf(start), this.#offsetOf(end));
  }

  #answer(method: string, parameters: { edit: WorkspaceEdit; url: string }): unknown {
    if (method === "workspace/configuration") {
      return [{ ...SETTINGS, workspaceFolder: { name: "project", uri: pathToFileURL(this.#project.folder).href } }];
    }
    if (method === "workspace/applyEdit") {
      this.#apply(parameters.edit);
      return { applied: true };
    }
    if (method === "eslint/openDoc") this.openedPages.push(parameters.url);
    else if (method !== "client/registerCapability") this.complaints.push(`${method} ${JSON.stringify(parameters)}`);
    return null;
  }

  #apply({ changes, documentChanges }: WorkspaceEdit): void {
    const edits = documentChanges?.flatMap((change) => change.edits) ?? changes?.[this.#uri] ?? [];
    const lastFirst = edits
      .map(({ range, newText }) => ({ start: this.#offsetOf(range.start), end: this.#offsetOf(range.end), newText }))
      .sort((a, b) => b.start - a.start);
    for (const { start, end, newText } of lastFirst) {
      this.text = this.text.slice(0, start) + newText + this.text.slice(end);
    }
  }

  #offsetOf({ line, character }: Range["start"]): number {
    const linesBefore = this.text.split(/(?<=\n)/).slice(0, line);
    return linesBefore.join("").length + character;
  }
}
