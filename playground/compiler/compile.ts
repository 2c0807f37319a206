import ts from "typescript";
import { applyToText } from "../../transformer/apply/apply-to-text.js";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import { planFile, type BuildError } from "../../transformer/plan.js";
import { detectFormat } from "../formats.js";
import type { Compilation, Compiled, Problem, Source, State } from "../messages.js";
import { builtInOf, isRecord } from "./built-in.js";
import { linkableOf } from "./imports.js";
import { mainFileOf, queryCallOf, sandboxCallsOf, type MainFile } from "./main-file.js";
import { optionsFileOf, readLiteralOptions } from "./options.js";
import { parse, programOf } from "./program.js";

const NO_TYPE = "Write a type, such as number, or declare one with type, interface, enum or class.";
const NOT_AN_OBJECT = 'Write the options as one object, such as { locale: "de-DE" }.';

// An edit of the inputs seldom changes the call, and should not wait for the compiler.
const isRecordCached = cachingLast(isRecordType);
const compileCallCached = cachingLast(compileCall);

/** Only reads the source. Nothing of it runs here. */
export function compile(source: State): Compilation {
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

  const isRecord = isRecordCached(source.type);
  const detected = detectFormat(source.inputs, options, isRecord);
  const format = source.format === "auto" ? detected : source.format;
  const writesQuery = isRecord && options.source === "query";
  const compiled = compileCallCached({ type: source.type, options: source.options }, format === "csv", writesQuery);
  return { ...compiled, reading: { detected, format, isRecord, options } };
}

function isRecordType(type: string): boolean {
  const file = parse(mainFileOf({ type, options: "" }).text);
  const checker = programOf(file).getTypeChecker();
  const parsed = parsedTypeOf(checker, file);
  return parsed !== undefined && isRecord(checker, parsed);
}

/** The type argument of the call that ends a main file. */
function parsedTypeOf(checker: ts.TypeChecker, { statements }: ts.SourceFile): ts.Type | undefined {
  const find = (node: ts.Node): ts.TypeNode | undefined =>
    ts.isCallExpression(node) ? node.typeArguments?.[0] : node.forEachChild(find);
  const argument = statements.at(-1)?.forEachChild(find);
  return argument && checker.getTypeFromTypeNode(argument);
}

function compileCall(source: Source, isTable: boolean, writesQuery: boolean): Compiled | { problems: Problem[] } {
  const main = mainFileOf(source, isTable);
  const file = parse(main.text);
  const program = programOf(file);
  const problems = program
    .getSemanticDiagnostics(file)
    .map((error) => problemAt(main, error.start ?? 0, messageOf(error)));
  if (problems.length > 0) return { problems };

  const { text, errors } = rewrite(file, program);
  if (errors.length > 0)
    return { problems: errors.map(({ node, message }) => problemAt(main, node.getStart(), message)) };
  const checker = program.getTypeChecker();
  const type = parsedTypeOf(checker, file);
  if (!text || !type || !main.call) return { problems: [{ field: "type", message: NO_TYPE }] };

  const code = transpile(text, ts.ModuleKind.ESNext);
  return {
    call: main.call,
    code: code.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)),
    script: scriptOf(
      main.text + sandboxCallsOf(main, source.options, isTable),
      writesQuery ? queryCallOf(main, source.options) : "",
    ),
    linkable: linkableOf(code),
    builtIn: builtInOf(checker, type),
  };
}

/** A type that `toQuery` refuses can still be read, so the refusal is shown in the place of each query. */
function scriptOf(calls: string, queryCall: string): string {
  const { text, errors } = rewrite(parse(calls + queryCall));
  const [error] = errors;
  if (!error) return transpile(text, ts.ModuleKind.CommonJS);
  if (!queryCall) throw new Error(error.message);
  return scriptOf(`${calls}export const $toQuery = () => { throw ${JSON.stringify(error.message)}; };`, "");
}

/** The text is empty where the file has an error, or no call. */
function rewrite(file: ts.SourceFile, program = programOf(file)): { text: string; errors: BuildError[] } {
  const compiler = classicCompiler(ts, program);
  const plan = planFile(compiler, file, { overrides: [] });
  if (!plan || plan.errors.length > 0) return { text: "", errors: plan?.errors ?? [] };
  // The last statement only keeps imports alive for their side effects. The package has none, and a bundler drops it.
  return { text: applyToText(compiler, file, plan, "plain").code.replace(/^;false && \[.*\];$/m, ""), errors: [] };
}

function cachingLast<Inputs extends unknown[], Result>(make: (...inputs: Inputs) => Result): typeof make {
  let last: { key: string; result: Result } | undefined;
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    if (last?.key !== key) last = { key, result: make(...inputs) };
    return last.result;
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
