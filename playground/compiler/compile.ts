import { minify } from "terser";
import ts from "typescript";
import { applyToText } from "../../transformer/apply/apply-to-text.js";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planFile } from "../../transformer/plan.js";
import type { Compilation, Compiled, Problem, Source } from "../messages.js";
import { builtInOf } from "./built-in.js";
import { mainFileOf, type MainFile } from "./main-file.js";
import { readOptions } from "./options.js";
import { parse, programOf } from "./program.js";

const NO_TYPE = "Write a type, such as number, or declare one with type, interface, enum or class.";
const NOT_DATA = 'Write the options as one object of plain values, such as { locale: "de-DE" }.';

/** Only reads the source. Nothing of it runs here. */
export async function compile(source: Source): Promise<Compilation> {
  const options = readOptions(source.options);
  if (!options) return { problems: [{ field: "options", message: NOT_DATA }] };
  const main = mainFileOf(source);
  if (!main) return { problems: [{ field: "type", message: NO_TYPE }] };

  const file = parse(main.text);
  const program = programOf(file);
  const syntactic = program.getSyntacticDiagnostics(file);
  const diagnostics = syntactic.length > 0 ? syntactic.slice(0, 1) : program.getSemanticDiagnostics(file);
  const problems = diagnostics.map(({ start = 0, messageText }) =>
    problemAt(source, main, start, ts.flattenDiagnosticMessageText(messageText, "\n")),
  );
  if (problems.length > 0) return { problems };

  const compiler = classicCompiler(ts, program);
  const plan = planFile(compiler, file, { overrides: [] });
  const call = plan?.edits.find(({ call }) => call && call.end >= main.starts.options)?.call;
  const refusals = plan?.errors.map(({ node, message }) => problemAt(source, main, node.getStart(), message)) ?? [];
  if (refusals.length > 0) return { problems: refusals };
  if (!plan || !call) return { problems: [{ field: "type", message: NO_TYPE }] };

  const rewritten = applyToText(compiler, file, plan, "plain").code;
  const code = transpile(rewritten, ts.ModuleKind.ESNext);
  const checker = program.getTypeChecker();
  return {
    call: main.call,
    code: code.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)),
    script: transpile(rewritten, ts.ModuleKind.CommonJS),
    bytes: await bytesOf(code),
    builtIn: builtInOf(checker, checker.getTypeAtLocation(call)),
    options,
  };
}

function problemAt(source: Source, { starts }: MainFile, position: number, message: string): Problem {
  const field = position >= starts.options && source.options.trim() !== "" ? "options" : "type";
  const text = source[field];
  const offset = position - starts[field];
  if (offset < 0 || offset > text.length || !text.includes("\n")) return { field, message };
  return { field, message: `Line ${text.slice(0, offset).split("\n").length}: ${message}` };
}

function transpile(text: string, module: ts.ModuleKind): string {
  return ts.transpileModule(text, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } }).outputText;
}

async function bytesOf(module: string): Promise<Compiled["bytes"]> {
  const { code = "" } = await minify(module, { module: true });
  const minified = new Blob([code]);
  const gzipped = await new Response(minified.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  return { minified: minified.size, gzipped: gzipped.byteLength };
}
