import type ts from "typescript";
import { applyToTree } from "../apply/apply-to-tree.js";
import { diagnosticOf, formatErrors, printWarnings } from "../apply/diagnostics.js";
import { classicCompiler } from "../compiler/classic.js";
import { planProgram, type Plan } from "../plan.js";
import { readSettings } from "../site/settings.js";
import { errorsOf, isWrittenByUser } from "./components/rewrite-component.js";
import { codeOf, hashOf, Ledger } from "./ledger.js";
import { FORMAT_HOST, type Config, type Outcome, type Task } from "./toolchain.js";

type Builder = ts.Program | ts.BuilderProgram;

/** Where the task has a memory, `program` must have the option `incremental`. */
export function compileClassically(typescript: typeof ts, program: ts.Program, config: Config, task: Task): Outcome {
  const options = program.getCompilerOptions();
  const compiler = classicCompiler(typescript, program);
  const plans = planProgram(compiler, readSettings(config.options));
  for (const { warnings } of plans.values()) printWarnings(warnings);
  const infoFile = typescript.getTsBuildInfoEmitOutputFilePath(options) ?? "";
  const ledger = new Ledger(config, task, infoFile, typescript.version);
  const builder = task.memory === "none" ? program : builderOf(typescript, program, plans, ledger.state);

  const syntactic = builder.getSyntacticDiagnostics().filter(({ file }) => isWrittenByUser(file?.fileName));
  const errors = errorsOf(plans);
  const own = errors.flatMap((error) => (error.location ? [] : diagnosticOf(typescript, error)));
  const inComponents = formatErrors(errors.filter(({ location }) => location));
  const diagnostics = [
    ...program.getConfigFileParsingDiagnostics(),
    ...(syntactic.length > 0 ? syntactic : [...diagnosticsAfterSyntax(builder), ...own]),
  ].filter(({ file }) => isWrittenByUser(file?.fileName));

  const isEmitSkipped = task.emits && options.noEmitOnError === true && diagnostics.length > 0;
  if ((task.emits || task.memory !== "none") && !isEmitSkipped) {
    const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
      const plan = plans.get(file);
      return plan ? applyToTree(typescript, compiler, context, file, plan) : file;
    };
    let { state = "" } = ledger;
    const write: ts.WriteFileCallback = (name, text, hasByteOrderMark) => {
      if (name === infoFile) state = text;
      else ledger.write(name, hasByteOrderMark ? `\ufeff${text}` : text);
    };
    diagnostics.push(...builder.emit(undefined, write, undefined, undefined, { before: [transformer] }).diagnostics);
    ledger.save(state);
  }
  return {
    diagnostics:
      typescript.formatDiagnostics(typescript.sortAndDeduplicateDiagnostics(diagnostics), FORMAT_HOST) + inComponents,
    isEmitSkipped,
    inputs: compiler.fileNames(),
    written: ledger.written,
  };
}

/** The builder checks and emits a file again when its version changes, so that covers the code of its calls. */
function builderOf(
  typescript: typeof ts,
  program: ts.Program,
  plans: Map<ts.SourceFile, Plan>,
  state: string | undefined,
): ts.BuilderProgram {
  for (const file of program.getSourceFiles()) {
    const plan = plans.get(file);
    Object.assign(file, { version: hashOf(file.text + (plan ? codeOf(plan) : "")) });
  }
  const host = {
    createHash: hashOf,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    useCaseSensitiveFileNames: () => typescript.sys.useCaseSensitiveFileNames,
    readFile: () => state,
  };
  const last = typescript.readBuilderProgram(program.getCompilerOptions(), host);
  const configErrors = program.getConfigFileParsingDiagnostics();
  return typescript.createEmitAndSemanticDiagnosticsBuilderProgram(program, host, last, configErrors);
}

/** As in `tsc`, each kind is looked for only where the ones before it found nothing. */
function diagnosticsAfterSyntax(builder: Builder): readonly ts.Diagnostic[] {
  const general = [...builder.getOptionsDiagnostics(), ...builder.getGlobalDiagnostics()];
  if (general.length > 0) return general;
  const semantic = builder.getSemanticDiagnostics();
  const { declaration, composite, noEmit, noEmitOnError } = builder.getCompilerOptions();
  // Otherwise the emit reports them.
  const asksForDeclarations = (declaration === true || composite === true) && (noEmit === true || noEmitOnError);
  return semantic.length === 0 && asksForDeclarations ? builder.getDeclarationDiagnostics() : semantic;
}
