import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const RUNTIME = path.join(import.meta.dirname, "../runtime");
const LIBS = ["lib.esnext.d.ts", "lib.webworker.d.ts"];

/** The files that the compiler's worker sees, by path: TypeScript's libs, and this package as if it were installed. */
export function declarations() {
  const files = {};
  const program = ts.createProgram([path.join(RUNTIME, "index.ts")], {
    ...{ declaration: true, emitDeclarationOnly: true, stripInternal: true, noCheck: true },
    ...{ lib: LIBS, types: [], rootDir: RUNTIME, outDir: "/node_modules/inline-parse" },
  });
  program.emit(undefined, (name, text) => (files[name] = text));
  for (const { fileName } of program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file))) {
    // Their doc comments are most of their size.
    const text = fs.readFileSync(fileName, "utf8").replace(/^[ \t]*\/\*\*[\s\S]*?\*\/\r?\n?/gm, "");
    files[`/lib/${path.basename(fileName)}`] = text;
  }
  return files;
}
