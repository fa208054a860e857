import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import type TypeScript from "typescript";
import type { Input, ToolJob } from "./job.ts";

/** Saves what a TypeScript package makes of the inputs, as a compiler and as an editor's language service. */
export default function compile({ tool, inputs, output }: ToolJob): void {
  const ts = createRequire(import.meta.url)(join(tool, "lib", "typescript.js")) as typeof TypeScript;
  for (const input of inputs) {
    const outDir = join(output, basename(input.folder));
    const service = serviceOf(ts, input, join(tool, "lib"));
    for (const file of input.files.filter((name) => name.endsWith(".ts"))) {
      const answers = answersOf(ts, service, join(input.folder, file));
      ts.sys.writeFile(join(outDir, `${file}.json`), JSON.stringify(answers, null, 1));
    }
  }
}

function answersOf(ts: typeof TypeScript, service: TypeScript.LanguageService, fileName: string): object {
  const format = ts.getDefaultFormatCodeSettings("\n");
  const diagnostics = [...service.getSemanticDiagnostics(fileName), ...service.getSuggestionDiagnostics(fileName)];
  const whole = { start: 0, length: readFileSync(fileName, "utf8").length };
  return {
    diagnostics: diagnostics.map(({ start, code, messageText }) => ({ start, code, messageText })),
    emitted: service.getEmitOutput(fileName).outputFiles,
    formatting: service.getFormattingEditsForDocument(fileName, format),
    imports: service.organizeImports({ type: "file", fileName }, format, {}),
    outline: service.getNavigationTree(fileName),
    folds: service.getOutliningSpans(fileName),
    colours: service.getEncodedSemanticClassifications(fileName, whole, ts.SemanticClassificationFormat.TwentyTwenty),
  };
}

function serviceOf(ts: typeof TypeScript, { folder, files }: Input, libraries: string): TypeScript.LanguageService {
  // The oldest target takes the code through every transformer.
  const settings = {
    strict: true,
    target: "es5",
    downlevelIteration: true,
    declaration: true,
    sourceMap: true,
    types: [],
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => files.map((file) => join(folder, file)),
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: () => join(libraries, "lib.esnext.full.d.ts"),
    readFile: (path) => ts.sys.readFile(path),
    fileExists: (path) => ts.sys.fileExists(path),
  });
}
