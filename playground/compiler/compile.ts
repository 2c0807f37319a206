import ts from "typescript";
import { applyToText } from "../../transformer/apply/apply-to-text.js";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planFile } from "../../transformer/plan.js";
import type { Compilation, Problem, Source } from "../messages.js";
import { builtInOf, isRecord } from "./built-in.js";
import { linkableOf } from "./imports.js";
import { mainFileOf, type MainFile } from "./main-file.js";
import { optionsFileOf, readLiteralOptions } from "./options.js";
import { parse, programOf } from "./program.js";

const NO_TYPE = "Write a type, such as number, or declare one with type, interface, enum or class.";
const NOT_AN_OBJECT = 'Write the options as one object, such as { locale: "de-DE" }.';

/** Only reads the source. Nothing of it runs here. */
export function compile(source: Source): Compilation {
  const main = mainFileOf(source);
  const { file: optionsFile, start: optionsStart } = optionsFileOf(source.options);
  // Each field is parsed with nothing after it. Otherwise a missing `}` would be reported in the hidden code.
  const syntaxErrors = [
    ...firstSyntaxErrorIn(parse(main.text.slice(0, main.typeEnd)), "type", main.starts.type),
    ...firstSyntaxErrorIn(optionsFile, "options", optionsStart),
  ];
  if (syntaxErrors.length > 0) return { problems: syntaxErrors };
  const options = readLiteralOptions(optionsFile);
  if (!options) return { problems: [{ field: "options", message: NOT_AN_OBJECT }] };
  if (!main.call) return { problems: [{ field: "type", message: NO_TYPE }] };

  const file = parse(main.text);
  const program = programOf(file);
  const problems = program
    .getSemanticDiagnostics(file)
    .map((error) => problemAt(main, error.start ?? 0, messageOf(error)));
  if (problems.length > 0) return { problems };

  const compiler = classicCompiler(ts, program);
  const plan = planFile(compiler, file, { overrides: [] });
  const call = plan?.edits.find(({ call }) => call && call.end >= main.starts.options)?.call;
  const refusals = plan?.errors.map(({ node, message }) => problemAt(main, node.getStart(), message)) ?? [];
  if (refusals.length > 0) return { problems: refusals };
  if (!plan || !call) return { problems: [{ field: "type", message: NO_TYPE }] };

  // The last statement only keeps imports alive for their side effects. The package has none, and a bundler drops it.
  const rewritten = applyToText(compiler, file, plan, "plain").code.replace(/^;false && \[.*\];$/m, "");
  const code = transpile(rewritten, ts.ModuleKind.ESNext);
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(call);
  return {
    call: main.call,
    code: code.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)),
    script: transpile(rewritten, ts.ModuleKind.CommonJS),
    linkable: linkableOf(code),
    builtIn: builtInOf(checker, type),
    isRecord: isRecord(checker, type),
    options,
  };
}

/** Later syntax errors mostly follow from the first. */
function firstSyntaxErrorIn(file: ts.SourceFile, field: keyof Source, fieldStart: number): Problem[] {
  const [error] = programOf(file).getSyntacticDiagnostics(file);
  return error ? [{ field, message: messageOf(error), line: lineAt(file.text, fieldStart, error.start) }] : [];
}

/** A problem in the hidden code, such as a type that cannot be parsed, is the Type field's and has no line. */
function problemAt({ text, starts, typeEnd }: MainFile, position: number, message: string): Problem {
  if (position >= starts.options) return { field: "options", message, line: lineAt(text, starts.options, position) };
  if (position < starts.type || position > typeEnd) return { field: "type", message };
  return { field: "type", message, line: lineAt(text, starts.type, position) };
}

function lineAt(text: string, fieldStart: number, position: number): number {
  return text.slice(fieldStart, position).split("\n").length;
}

function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, "\n");
}

function transpile(text: string, module: ts.ModuleKind): string {
  return ts.transpileModule(text, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } }).outputText;
}
