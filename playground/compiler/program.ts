import ts from "typescript";

/** The lib files and the package's declarations, by path. The build fills it in. */
declare const DECLARATIONS: Record<string, string>;

export const MAIN = "/main.ts";
const PACKAGE = "/node_modules/inline-parse/index.d.ts";
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
  types: [],
};

const texts = new Map(Object.entries(DECLARATIONS));
const parsed = new Map<string, ts.SourceFile>();

export function parse(text: string, name = MAIN): ts.SourceFile {
  return ts.createSourceFile(name, text, ts.ScriptTarget.ES2022, true);
}

function declarationFile(name: string): ts.SourceFile | undefined {
  const text = texts.get(name);
  if (text !== undefined && !parsed.has(name)) parsed.set(name, parse(text, name));
  return parsed.get(name);
}

export function programOf(main: ts.SourceFile): ts.Program {
  return ts.createProgram([MAIN, PACKAGE], OPTIONS, {
    getSourceFile: (name) => (name === MAIN ? main : declarationFile(name)),
    fileExists: (name) => name === MAIN || texts.has(name),
    readFile: (name) => texts.get(name),
    writeFile: () => undefined,
    getDefaultLibFileName: () => "/lib/lib.esnext.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  });
}

export function exportedNames(): string[] {
  const program = programOf(parse(""));
  const checker = program.getTypeChecker();
  const index = program.getSourceFile(PACKAGE);
  const module = index && checker.getSymbolAtLocation(index);
  return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
}
